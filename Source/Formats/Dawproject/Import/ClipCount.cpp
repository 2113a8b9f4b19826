#include "Formats/Dawproject/Import/ClipCount.h"

#include <algorithm>
#include <cmath>

namespace stretto::dawproject {
namespace {

/// A loop in another unit than its clip counts once, which is no more than it plays.
double nominalPasses(Element clip) {
    const TimeUnit unit = statedUnitOf(clip.parent(), TimeUnit::beats);
    const double loop = numberOf(clip, "loopEnd").value_or(0) - numberOf(clip, "loopStart").value_or(0);
    if (loop <= 0 || timeUnitOf(clip, "contentTimeUnit", unit) != unit)
        return 1;
    return std::max(1.0, std::floor(numberOf(clip, "duration").value_or(0) / loop));
}

struct ClipCounter {
    const Reading& reading;
    std::map<Element, double> referred{};

    double count(Element element, int depth) {
        requireClipDepth(depth);
        if (isA(element, "Notes") || isA(element, "Points"))
            return 0;
        const Element source = isA(element, "Clip") ? reading.referent(element, "reference") : Element();
        double inside = 0;
        if (source.empty()) {
            for (const Element child : element.children())
                inside += count(child, depth + 1);
        } else {
            if (!referred.contains(source))
                referred.emplace(source, count(source, depth + 1));
            inside = referred.at(source);
        }
        return isA(element, "Clip") ? nominalPasses(element) * std::max(1.0, inside) : inside;
    }
};

} // namespace

void requireClipDepth(int depth) {
    constexpr int deepest = 256;
    if (depth > deepest)
        throw Error("its clips refer to themselves, or are nested more than {} deep, which is the limit",
                    deepest);
}

double nominalClipCount(Element timeline, const Reading& reading) {
    return ClipCounter{reading}.count(timeline, 0);
}

} // namespace stretto::dawproject
