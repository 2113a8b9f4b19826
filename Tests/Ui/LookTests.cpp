#include "Support/Property.h"
#include "Ui/Look/ShapedTypeface.h"
#include "Ui/Snap.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

/// As WCAG 2 defines it.
double contrastOf(juce::Colour light, juce::Colour dark) {
    const auto luminance = [](juce::Colour colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.getFloatRed()) + 0.7152 * linear(colour.getFloatGreen()) +
               0.0722 * linear(colour.getFloatBlue());
    };
    return (luminance(light) + 0.05) / (luminance(dark) + 0.05);
}

juce::String outlineOfText(juce::Typeface& typeface, std::string_view text) {
    juce::Array<int> glyphs;
    juce::Array<float> offsets;
    typeface.getGlyphPositions(toJuce(text), glyphs, offsets);
    REQUIRE(glyphs.size() == toJuce(text).length());
    juce::Path path;
    typeface.getOutlineForGlyph(glyphs.getFirst(), path);
    return path.toString();
}

constexpr Quantity testHertz{
    {.min = 20, .max = 20'000, .unit = ParameterUnit::hertz, .scale = ParameterScale::logarithmic}};
constexpr Quantity testSeconds{
    {.max = 600, .defaultValue = 0.1, .unit = ParameterUnit::seconds, .scale = ParameterScale::logarithmic}};

} // namespace

TEST_CASE("Text has a contrast of 4.5 to 1 on every surface") {
    for (const juce::Colour ink : {theme::text, theme::dimText, theme::accent, theme::danger})
        for (const juce::Colour surface : {theme::well, theme::panel, theme::raised})
            CHECK(contrastOf(ink, surface) >= 4.5);
    // A highlighted item of a menu, a small button on a selected strip, and a switch that is on.
    for (const juce::Colour ink : {theme::text, theme::dimText})
        for (const juce::Colour surface : {theme::outline, theme::raised.overlaidWith(theme::hover)})
            CHECK(contrastOf(ink, surface) >= 4.5);
    CHECK(contrastOf(theme::text, theme::raised.interpolatedWith(theme::signal, 0.3f)) >= 4.5);
    for (const juce::Colour bright :
         {theme::accent, theme::mute, theme::danger, theme::signal, theme::frost}) {
        CHECK(contrastOf(bright, theme::seam) >= 4.5);
        CHECK(contrastOf(bright, theme::panel) >= 4.5);
    }
    // A clip's title, the colour's chooser, and an automated value on its bar.
    for (const theme::TrackColour& track : theme::trackColours) {
        CHECK(contrastOf(track.colour, theme::seam) >= 4.5);
        CHECK(contrastOf(theme::text, theme::raised.interpolatedWith(track.colour, 0.25f)) >= 4.5);
        CHECK(contrastOf(theme::accent, theme::well.overlaidWith(track.colour.withAlpha(0.22f))) >= 4.5);
    }
}

TEST_CASE("Figures are all as wide as each other") {
    const juce::Typeface::Ptr typeface = makeShapedTypeface(false);
    CHECK(typeface->getStringWidth("111") == typeface->getStringWidth("808"));
    CHECK(typeface->getStringWidth("iii") < typeface->getStringWidth("mmm"));
}

TEST_CASE("Names in other scripts get letters and not boxes") {
    const juce::Typeface::Ptr typeface = makeShapedTypeface(true);
    const juce::String box = outlineOfText(*typeface, "\U0010FFFD");
    for (const std::string_view name : {"ピアノ", "피아노", "钢琴", "सितार", "عود"}) {
        CAPTURE(name);
        CHECK(outlineOfText(*typeface, name).isNotEmpty());
        CHECK(outlineOfText(*typeface, name) != box);
    }
    // Ka, a virama and ssa join into one letter.
    CHECK(typeface->getStringWidth(toJuce("क्ष")) < typeface->getStringWidth(toJuce("कष")) * 0.75f);
}

TEST_CASE("Values are worded in their units") {
    CHECK(volumeQuantity.text(-6.02) == "−6.0 dB");
    CHECK(volumeQuantity.text(-0.01) == "0.0 dB");
    CHECK(volumeQuantity.text(silenceDb) == "−∞ dB");
    CHECK(panQuantity.text(-0.3) == "L 30");
    CHECK(testHertz.text(1200) == "1.20 kHz");
    CHECK(testSeconds.text(0.025) == "25.0 ms");
    CHECK(positionText(MeterMap({{Beats{0}, 6, 8}}), Beats{4.25}) == "2.3.2");
    CHECK(clockText(Seconds{93.25}) == "1:33.250");
}

TEST_CASE("Typed values are read in any usual form and kept in range") {
    CHECK(volumeQuantity.parse("-6") == -6);
    CHECK(volumeQuantity.parse("+1,5 dB") == 1.5);
    CHECK(volumeQuantity.parse("-inf") == silenceDb);
    CHECK(volumeQuantity.parse("99") == 12);
    CHECK(panQuantity.parse("l50") == -0.5);
    CHECK(testHertz.parse("1.5k") == 1500);
    CHECK(testSeconds.parse("250 ms") == 0.25);
    CHECK(testSeconds.parse("1:30.5") == 90.5);
    CHECK(testSeconds.parse("3/4") == 0.75);
    for (const std::string_view nonsense : {"", "loud", "nan", "inf", "1/0", "1e999"})
        CHECK_FALSE(volumeQuantity.parse(nonsense));
}

TEST_CASE("A control's position and its value agree") {
    checkProperty([] {
        const double position = *rc::gen::resize(100, rc::gen::inRange(20, 1001)) / 1000.0;
        for (const Quantity& quantity : {volumeQuantity, panQuantity, testHertz, testSeconds}) {
            RC_ASSERT(std::abs(quantity.positionOf(quantity.valueAt(position)) - position) < 1e-9);
            RC_ASSERT(std::abs(quantity.positionOf(quantity.roundValueAt(position)) - position) < 0.005);
        }
    });
}

TEST_CASE("A plug-in's choice can be typed in any case and is always whole") {
    static constexpr std::array<std::string_view, 3> modes{"Off", "Low Pass", "+6 dB"};
    const Quantity mode{.spec = {.max = 2, .choices = modes}};
    CHECK(mode.parse("low pass") == 1);
    CHECK(mode.parse("+6 dB") == 2);
    CHECK_FALSE(mode.parse("loud"));
    CHECK(mode.roundValueAt(0.4, true) == 1);
}

TEST_CASE("The grid follows the meter and gets finer with the zoom") {
    const MeterMap waltz({{Beats{0}, 3, 4}});
    CHECK(snaps.front().nearest(waltz, Beats{7.3}, 6) == Beats{6});
    CHECK(snaps.front().nearest(waltz, Beats{7.3}, 20) == Beats{7});
    CHECK(snaps.front().nearest(waltz, Beats{7.3}, 60) == Beats{7.25});
    for (const double zoom : {TimeAxis::minPixelsPerBeat, 1.0, 30.0, TimeAxis::maxPixelsPerBeat})
        CHECK(TimeAxis{zoom, 5000}.grid(waltz, 0, 1400).size() < 120);
}

TEST_CASE("Notes that outnumber the pixels are drawn where they sound") {
    MidiSequence sequence;
    for (int index = 0; index < 100'000; ++index)
        if (index < 25'000 || index >= 50'000)
            sequence.notes.push_back(
                {Beats{index / 100.0}, Beats{0.01}, index < 25'000 ? std::uint8_t{40} : std::uint8_t{90}});
    const juce::Image image(juce::Image::ARGB, 120, 40, true);
    {
        juce::Graphics g(image);
        Lettering lettering;
        Canvas canvas(g, lettering, theme::well);
        NotePicture(sequence).paint(canvas, image.getBounds(), TimeAxis{0.1}, {.offset = Beats{100}},
                                    theme::text);
        canvas.show();
    }
    const auto isDrawn = [&](int x, int y) { return image.getPixelAt(x, y) == theme::text; };
    CHECK((isDrawn(11, 39) && isDrawn(33, 39) && isDrawn(61, 0) && isDrawn(108, 0)));
    CHECK_FALSE((isDrawn(8, 39) || isDrawn(37, 39) || isDrawn(20, 0) || isDrawn(58, 0) || isDrawn(112, 0)));
}

} // namespace stretto::ui
