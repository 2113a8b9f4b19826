#include "Ui/Look/ShapedTypeface.h"

#include <fontconfig/fontconfig.h>
#include <hb.h>

#include <map>
#include <span>
#include <unordered_map>

namespace stretto::ui {
namespace {

template <typename T, void (*Destroy)(T*)>
using Handle = std::unique_ptr<T, decltype([](T* handle) { Destroy(handle); })>;

constexpr int unitsPerEm = 2048;
/// JUCE measures glyphs in lines, not ems.
constexpr float linesPerUnit = 1 / (unitsPerEm * theme::lineHeight);

/// The installed fonts, the nearest to the theme's first. Each is opened when it is first needed.
class FontChain {
public:
    FontChain(bool strong, const char* family) {
        const Handle<FcPattern, FcPatternDestroy> wanted(FcPatternBuild(
            nullptr, FC_FAMILY, FcTypeString, family, FC_FAMILY, FcTypeString, "sans-serif", FC_WEIGHT,
            FcTypeInteger, strong ? FC_WEIGHT_SEMIBOLD : FC_WEIGHT_REGULAR, nullptr));
        FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
        FcDefaultSubstitute(wanted.get());
        FcResult result{};
        sorted_.reset(FcFontSort(nullptr, wanted.get(), FcTrue, nullptr, &result));
    }

    /// The first that has the character, or else the theme's.
    int fontFor(std::uint32_t character) const {
        for (int index = 0; sorted_ && index < sorted_->nfont; ++index)
            if (has(index, character))
                return index;
        return 0;
    }

    bool has(int index, std::uint32_t character) const {
        FcCharSet* characters = nullptr;
        return pattern(index) != nullptr &&
               FcPatternGetCharSet(pattern(index), FC_CHARSET, 0, &characters) == FcResultMatch &&
               FcCharSetHasChar(characters, character) != FcFalse;
    }

    hb_font_t* open(int index) {
        auto& font = opened_[index];
        if (!font) {
            FcChar8* file = nullptr;
            int faceIndex = 0;
            if (!pattern(index) || FcPatternGetString(pattern(index), FC_FILE, 0, &file) != FcResultMatch)
                return hb_font_get_empty();
            FcPatternGetInteger(pattern(index), FC_INDEX, 0, &faceIndex);
            const Handle<hb_blob_t, hb_blob_destroy> blob(
                hb_blob_create_from_file(reinterpret_cast<const char*>(file)));
            const Handle<hb_face_t, hb_face_destroy> face(hb_face_create(blob.get(), faceIndex));
            font.reset(hb_font_create(face.get()));
            hb_font_set_scale(font.get(), unitsPerEm, unitsPerEm);
        }
        return font.get();
    }

private:
    FcPattern* pattern(int index) const {
        return sorted_ && index < sorted_->nfont ? sorted_->fonts[index] : nullptr;
    }

    Handle<FcFontSet, FcFontSetDestroy> sorted_;
    std::map<int, Handle<hb_font_t, hb_font_destroy>> opened_;
};

template <auto Step, typename... Coordinates>
void traceInto(hb_draw_funcs_t*, void* path, hb_draw_state_t*, Coordinates... coordinates, void*) {
    (static_cast<juce::Path*>(path)->*Step)(coordinates...);
}

juce::Path glyphOutline(hb_font_t* font, hb_codepoint_t glyph) {
    using F = float;
    using P = juce::Path;
    const Handle<hb_draw_funcs_t, hb_draw_funcs_destroy> pen(hb_draw_funcs_create());
    hb_draw_funcs_set_move_to_func(
        pen.get(), traceInto<static_cast<void (P::*)(F, F)>(&P::startNewSubPath), F, F>, nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(pen.get(), traceInto<static_cast<void (P::*)(F, F)>(&P::lineTo), F, F>,
                                   nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(
        pen.get(), traceInto<static_cast<void (P::*)(F, F, F, F, F, F)>(&P::cubicTo), F, F, F, F, F, F>,
        nullptr, nullptr);
    hb_draw_funcs_set_close_path_func(pen.get(), traceInto<&P::closeSubPath>, nullptr, nullptr);
    juce::Path path;
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font, glyph, pen.get(), &path);
#else
    hb_font_get_glyph_shape(font, glyph, pen.get(), &path);
#endif
    return path;
}

/// JUCE wants one glyph for each character. So its glyphs here are whole clusters: the first character of
/// a cluster draws all of it, and the others draw nothing.
class ShapedTypeface final : public juce::Typeface {
public:
    ShapedTypeface(bool strong, const char* family)
        : Typeface(family, strong ? "Bold" : "Regular"), fonts_(strong, family) {
        numberOf({});
    }

    float getAscent() const override { return 0.8f; }
    float getDescent() const override { return 1 - getAscent(); }
    float getHeightToPointsFactor() const override { return 1 / theme::lineHeight; }
    float getStringWidth(const juce::String& text) override { return shape(text).offsets.getLast(); }

    void getGlyphPositions(const juce::String& text, juce::Array<int>& glyphs,
                           juce::Array<float>& offsets) override {
        const Line& line = shape(text);
        glyphs = line.clusters;
        offsets = line.offsets;
    }

    bool getOutlineForGlyph(int number, juce::Path& path) override {
        path.clear();
        for (const Glyph& glyph : *clusters_.at(number))
            path.addPath(glyphOutline(fonts_.open(glyph.font), glyph.id),
                         juce::AffineTransform::translation(juce::Point(glyph.x, glyph.y))
                             .scaled(linesPerUnit, -linesPerUnit));
        return true;
    }

    /// Without JUCE's hinting, which flattens small round figures until 0 looks like D.
    juce::EdgeTable* getEdgeTableForGlyph(int number, const juce::AffineTransform& transform,
                                          float) override {
        juce::Path path;
        getOutlineForGlyph(number, path);
        if (path.isEmpty())
            return nullptr;
        return new juce::EdgeTable(
            path.getBoundsTransformed(transform).getSmallestIntegerContainer().expanded(1, 0), path,
            transform);
    }

private:
    struct Glyph {
        int font = 0;
        hb_codepoint_t id = 0;
        int x = 0;
        int y = 0;

        auto operator<=>(const Glyph&) const = default;
    };
    using Cluster = std::vector<Glyph>;

    struct Line {
        juce::Array<int> clusters;
        /// Where each starts, and where the last ends.
        juce::Array<float> offsets{0.0f};
    };

    int numberOf(const Cluster& cluster) {
        const auto [entry, isNew] = numbers_.emplace(cluster, static_cast<int>(clusters_.size()));
        if (isNew)
            clusters_.push_back(&entry->first);
        return entry->second;
    }

    const Line& shape(const juce::String& text) {
        constexpr std::size_t maxLines = 4096;
        if (const auto known = lines_.find(text); known != lines_.end())
            return known->second;
        if (lines_.size() >= maxLines)
            lines_.clear();

        std::vector<std::uint32_t> characters;
        for (const juce::juce_wchar character : text)
            characters.push_back(character < ' ' ? ' ' : static_cast<std::uint32_t>(character));
        Line& line = lines_[text];
        for (std::span<const std::uint32_t> rest = characters; !rest.empty();) {
            const int font = fonts_.fontFor(rest.front());
            const auto leavesFont = [&](std::uint32_t character) {
                const bool isShared = character == ' ' || hb_unicode_script(hb_unicode_funcs_get_default(),
                                                                            character) == HB_SCRIPT_INHERITED;
                return isShared ? !fonts_.has(font, character) : fonts_.fontFor(character) != font;
            };
            const auto length = static_cast<std::size_t>(
                std::find_if(rest.begin() + 1, rest.end(), leavesFont) - rest.begin());
            appendRun(rest.first(length), font, line);
            rest = rest.subspan(length);
        }
        return line;
    }

    static std::vector<hb_feature_t> featuresFor(std::span<const std::uint32_t> run, int font) {
        if (font != 0)
            return {};
        // Inter would turn "4x4" into "4×4", and its tabular forms would widen hyphens too.
        std::vector<hb_feature_t> features{{HB_TAG('c', 'a', 'l', 't'), 0, 0, HB_FEATURE_GLOBAL_END}};
        for (unsigned index = 0; index < run.size(); ++index)
            if (run[index] >= '0' && run[index] <= '9')
                features.push_back({HB_TAG('t', 'n', 'u', 'm'), 1, index, index + 1});
        return features;
    }

    void appendRun(std::span<const std::uint32_t> run, int font, Line& line) {
        const Handle<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
        hb_buffer_add_utf32(buffer.get(), run.data(), static_cast<int>(run.size()), 0, -1);
        hb_buffer_guess_segment_properties(buffer.get());
        const std::vector<hb_feature_t> features = featuresFor(run, font);
        hb_shape(fonts_.open(font), buffer.get(), features.data(), static_cast<unsigned>(features.size()));

        unsigned count = 0;
        const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
        const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
        // JUCE lays out from the left, so a run from the right has to be a single cluster.
        const bool isOneCluster = hb_buffer_get_direction(buffer.get()) == HB_DIRECTION_RTL;
        for (unsigned character = 0, next = 0; character < run.size(); ++character) {
            Cluster cluster;
            int advance = 0;
            for (; next < count && (isOneCluster || glyphs[next].cluster <= character); ++next) {
                cluster.push_back({font, glyphs[next].codepoint, advance + positions[next].x_offset,
                                   positions[next].y_offset});
                advance += positions[next].x_advance;
            }
            line.clusters.add(numberOf(cluster));
            line.offsets.add(line.offsets.getLast() + static_cast<float>(advance) * linesPerUnit);
        }
    }

    FontChain fonts_;
    std::map<Cluster, int> numbers_;
    std::vector<const Cluster*> clusters_;
    std::unordered_map<juce::String, Line> lines_;
};

} // namespace

juce::Typeface::Ptr makeShapedTypeface(bool strong, const char* family) {
    return new ShapedTypeface(strong, family);
}

} // namespace stretto::ui
