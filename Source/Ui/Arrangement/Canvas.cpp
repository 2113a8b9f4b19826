#include "Ui/Arrangement/Canvas.h"

#include <bit>
#include <span>

namespace stretto::ui {
namespace {

constexpr std::uint32_t opaqueInk = 256;

/// An RGB image with four bytes to a pixel. JUCE copies RGB without blending, and whole words fill quickly.
class WordPixels : public juce::ImagePixelData {
public:
    WordPixels(int columns, int rows, std::uint32_t pixel)
        : ImagePixelData(juce::Image::RGB, columns, rows),
          words(static_cast<std::size_t>(columns) * rows, pixel) {}

    std::unique_ptr<juce::LowLevelGraphicsContext> createLowLevelContext() override {
        return std::make_unique<juce::LowLevelGraphicsSoftwareRenderer>(juce::Image(*this));
    }
    Ptr clone() override {
        auto copy = std::make_unique<WordPixels>(width, height, 0);
        copy->words = words;
        return copy.release();
    }
    std::unique_ptr<juce::ImageType> createType() const override {
        return std::make_unique<juce::SoftwareImageType>();
    }
    void initialiseBitmapData(juce::Image::BitmapData& bitmap, int x, int y,
                              juce::Image::BitmapData::ReadWriteMode) override {
        const auto rest = std::span(words).subspan(static_cast<std::size_t>(y) * width + x);
        bitmap.data = reinterpret_cast<juce::uint8*>(rest.data());
        bitmap.size = rest.size_bytes();
        bitmap.pixelFormat = pixelFormat;
        bitmap.pixelStride = sizeof(std::uint32_t);
        bitmap.lineStride = width * bitmap.pixelStride;
    }

    std::vector<std::uint32_t> words;
};

/// Two channels at a time, with a byte of room above each.
void blendInto(std::uint32_t& pixel, Ink ink) {
    constexpr std::uint32_t even = 0x00ff00ff;
    const auto mix = [ink](std::uint32_t under, std::uint32_t over) {
        return (under & even) * (opaqueInk - ink.alpha) + (over & even) * ink.alpha;
    };
    pixel = (mix(pixel, ink.pixel) >> 8 & even) | (mix(pixel >> 8, ink.pixel >> 8) & ~even);
}

} // namespace

Ink::Ink(juce::Colour colour) : alpha((colour.getAlpha() * opaqueInk + 127) / 255) {
    std::array<std::uint8_t, 4> bytes{255, 255, 255, 255};
    bytes[juce::PixelRGB::indexR] = colour.getRed();
    bytes[juce::PixelRGB::indexG] = colour.getGreen();
    bytes[juce::PixelRGB::indexB] = colour.getBlue();
    pixel = std::bit_cast<std::uint32_t>(bytes);
}

Ink Ink::faded(float share) const {
    Ink ink = *this;
    ink.alpha = static_cast<std::uint32_t>(static_cast<float>(alpha) * std::clamp(share, 0.0f, 1.0f));
    return ink;
}

Canvas::Canvas(juce::Graphics& g, Lettering& lettering, juce::Colour background)
    : g_(g),
      lettering_(lettering),
      scale_(g.getInternalContext().getPhysicalPixelScaleFactor()),
      // At a scale like 1.25 the picture lands up to half a pixel off, and must still cover the clip.
      view_(g.getClipBounds().expanded(scale_ == std::floor(scale_) ? 0 : 1)),
      fineView_(fine(view_)) {
    auto pixels =
        std::make_unique<WordPixels>(fineView_.getWidth(), fineView_.getHeight(), Ink(background).pixel);
    pixels_ = pixels->words.data();
    image_ = juce::Image(pixels.release());
}

void Canvas::show() const {
    const juce::Graphics::ScopedSaveState saved(g_);
    g_.setOpacity(1);
    g_.setImageResamplingQuality(juce::Graphics::lowResamplingQuality);
    g_.drawImageTransformed(image_,
                            juce::AffineTransform::translation(fineView_.getPosition()).scaled(1 / scale_));
}

juce::Rectangle<int> Canvas::fine(juce::Rectangle<int> area) const {
    const auto scaled = [this](int place) { return juce::roundToInt(place * static_cast<double>(scale_)); };
    return juce::Rectangle<int>::leftTopRightBottom(scaled(area.getX()), scaled(area.getY()),
                                                    scaled(area.getRight()), scaled(area.getBottom()));
}

void Canvas::fillFine(juce::Rectangle<int> area, Ink ink) {
    area = area.getIntersection(fineView_);
    // Most shapes in a crowd are one pixel wide, and a row's loop takes longer to start than to run.
    if (area.getWidth() == 1 && ink.alpha == opaqueInk) {
        for (int y = area.getY(); y < area.getBottom(); ++y)
            *at(area.getX(), y) = ink.pixel;
        return;
    }
    for (int y = area.getY(); y < area.getBottom(); ++y) {
        const std::span row(at(area.getX(), y), area.getWidth());
        if (ink.alpha == opaqueInk)
            std::ranges::fill(row, ink.pixel);
        else
            for (std::uint32_t& pixel : row)
                blendInto(pixel, ink);
    }
}

void Canvas::strokeFine(int x, float top, float bottom, Ink ink) {
    // From the top of the view, where they are positive and a cast rounds them down.
    top = std::max(0.0f, top - static_cast<float>(fineView_.getY()));
    bottom =
        std::min(static_cast<float>(fineView_.getHeight()), bottom - static_cast<float>(fineView_.getY()));
    if (x < fineView_.getX() || x >= fineView_.getRight() || !(top < bottom))
        return;
    std::uint32_t* const column = at(x, fineView_.getY());
    const std::ptrdiff_t stride = fineView_.getWidth();
    const int first = static_cast<int>(top);
    const int last = std::min(static_cast<int>(bottom), fineView_.getHeight() - 1);
    blendInto(column[first * stride], ink.faded(std::min(bottom, static_cast<float>(first + 1)) - top));
    if (last > first)
        blendInto(column[last * stride], ink.faded(bottom - static_cast<float>(last)));
    if (ink.alpha == opaqueInk)
        for (int y = first + 1; y < last; ++y)
            column[y * stride] = ink.pixel;
    else
        for (int y = first + 1; y < last; ++y)
            blendInto(column[y * stride], ink);
}

void Canvas::fillRounded(juce::Rectangle<int> area, Ink ink, float corner) {
    area = fine(area);
    const float radius =
        std::min(corner * scale_, static_cast<float>(std::min(area.getWidth(), area.getHeight())) / 2);
    const int columns = static_cast<int>(radius);
    fillFine(area.reduced(columns, 0), ink);
    for (int column = 0; column < columns; ++column) {
        const float across = radius - static_cast<float>(column) - 0.5f;
        const float inset = radius - std::sqrt(radius * radius - across * across);
        for (const int x : {area.getX() + column, area.getRight() - 1 - column})
            strokeFine(x, static_cast<float>(area.getY()) + inset,
                       static_cast<float>(area.getBottom()) - inset, ink);
    }
}

void Canvas::outline(juce::Rectangle<int> area, Ink ink) {
    for (const int y : {area.getY(), area.getBottom() - 1})
        fill(area.reduced(1, 0).withY(y).withHeight(1), ink);
    for (const int x : {area.getX(), area.getRight() - 1})
        fill(area.reduced(0, 1).withX(x).withWidth(1), ink);
}

int Canvas::write(const std::string& text, theme::TextStyle style, juce::Rectangle<int> area, Ink ink) {
    const juce::Image& mask = lettering_.of(text, style, scale_);
    const juce::Image::BitmapData cover(mask, juce::Image::BitmapData::readOnly);
    area = fine(area);
    const auto line =
        mask.getBounds().withPosition(area.getX(), area.getY() + (area.getHeight() - mask.getHeight()) / 2);
    const auto shown = line.getIntersection(area).getIntersection(fineView_);
    const float fadeWidth = line.getRight() > area.getRight() ? theme::gap * scale_ : 1;
    for (int x = shown.getX(); x < shown.getRight(); ++x) {
        const Ink column = ink.faded(static_cast<float>(area.getRight() - x) / fadeWidth);
        for (int y = shown.getY(); y < shown.getBottom(); ++y)
            if (const float share = *cover.getPixelPointer(x - line.getX(), y - line.getY()); share > 0)
                blendInto(*at(x, y), column.faded(share / 255));
    }
    return juce::roundToInt(static_cast<float>(mask.getWidth()) / scale_);
}

} // namespace stretto::ui
