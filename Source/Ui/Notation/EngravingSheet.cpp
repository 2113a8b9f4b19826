#include "Ui/Notation/EngravingSheet.h"

#include "App/Engraving.h"
#include "Notation/Render/LilyPond.h"
#include "Ui/Controls/Scroller.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/ProgressSheet.h"

#include <map>

namespace stretto::ui {
namespace {

/// Twice what is shown, for dense screens.
constexpr int engravingDpi = 192;

/// A picture is decoded only while it is in view: a long score's would take gigabytes.
class EngravedPages : public juce::Component {
public:
    explicit EngravedPages(std::vector<Bytes> pictures) : pictures_(std::move(pictures)) {
        setTitle("Pages");
        if (const juce::Image first = pictures_.empty() ? juce::Image() : decoded(0); first.isValid())
            pageHeight_ = theme::pageWidth * first.getHeight() / first.getWidth();
        setSize(theme::pageWidth, static_cast<int>(pictures_.size()) * (pageHeight_ + theme::gap));
    }

private:
    const juce::Image& decoded(int page) {
        std::erase_if(images_, [page](const auto& other) { return std::abs(other.first - page) > 1; });
        juce::Image& image = images_[page];
        if (image.isNull())
            image = juce::ImageFileFormat::loadFrom(pictures_[page].data(), pictures_[page].size());
        return image;
    }

    void paint(juce::Graphics& g) override {
        g.setImageResamplingQuality(juce::Graphics::highResamplingQuality);
        for (int page = 0; page < std::ssize(pictures_); ++page)
            if (const juce::Rectangle area(0, page * (pageHeight_ + theme::gap), getWidth(), pageHeight_);
                g.clipRegionIntersects(area))
                g.drawImage(decoded(page), area.toFloat());
    }

    std::vector<Bytes> pictures_;
    std::map<int, juce::Image> images_;
    int pageHeight_ = 0;
};

class EngravingSheet : public Sheet {
public:
    EngravingSheet(Session& session, Dialogs& dialogs, const Engraving& engraving)
        : Sheet(dialogs, "Sheet music", theme::pageWidth + theme::scrollBarSize + 6 * theme::gap),
          pdf_(engraving.pdf),
          pages_(engraving.pages) {
        view_.setSize(0, std::min(pages_.getHeight(), dialogs.getHeight() - 22 * theme::gap));
        setBody(view_);
        addAnswer({"Close"});
        addButton("Save PDF…").onClick = [this, &session] {
            chooseFileToWrite(this->dialogs(), "Save the sheet music as",
                              suggestedFile(session.workspace(), ".pdf"),
                              [this](const Path& file) { save(file); });
        };
    }

private:
    bool keyPressed(const juce::KeyPress& key) override {
        return Sheet::keyPressed(key) || view_.Viewport::keyPressed(key);
    }

    void save(const Path& file) {
        try {
            writeFileAtomically(file, asText(pdf_));
            close();
        } catch (const Error& error) {
            dialogs().ask("Nothing was saved", error.what(), {{"Close"}});
        }
    }

    Bytes pdf_;
    EngravedPages pages_;
    Scroller view_{pages_, Scroller::Direction::down};
};

} // namespace

void showEngraving(Session& session, Dialogs& dialogs, std::string text) {
    dialogs.show(std::make_unique<ProgressSheet<Engraving>>(
        session, dialogs, "Engraving", "Nothing was engraved",
        [text = std::move(text)](const Progress& progress) {
            return engrave(toLilyPond(notation::readScore(text)), engravingDpi, progress);
        },
        [&session, &dialogs](const Engraving& engraving) {
            dialogs.show(std::make_unique<EngravingSheet>(session, dialogs, engraving));
        }));
}

} // namespace stretto::ui
