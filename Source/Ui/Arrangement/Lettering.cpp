#include "Ui/Arrangement/Lettering.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {

const juce::Image& Lettering::of(const std::string& text, theme::TextStyle style, float scale) {
    constexpr std::size_t mostLines = 4096;
    constexpr int longestLine = 640;
    if (const auto found = masks_.find(std::tie(text, style.size, style.strong, scale));
        found != masks_.end())
        return found->second;
    if (masks_.size() >= mostLines)
        masks_.clear();

    const juce::Rectangle area(std::min(longestLine, textWidth(text, style) + 1),
                               juce::roundToInt(style.size * theme::lineHeight) + 2);
    const auto size = (area.toFloat() * scale).getSmallestIntegerContainer();
    juce::Image mask(juce::Image::SingleChannel, size.getWidth(), size.getHeight(), true,
                     juce::SoftwareImageType());
    {
        juce::Graphics g(mask);
        g.addTransform(juce::AffineTransform::scale(scale));
        drawText(g, text, area, style, theme::text);
    }
    return masks_[{text, style.size, style.strong, scale}] = std::move(mask);
}

} // namespace stretto::ui
