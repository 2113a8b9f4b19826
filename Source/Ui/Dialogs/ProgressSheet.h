#pragma once

#include "App/Export.h"
#include "Core/Futures.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Ui/Controls/ProgressBar.h"
#include "Ui/Dialogs/Dialogs.h"

#include <future>

namespace stretto::ui {

/// Does some work on a thread of its own, and shows how far it is. Closing the sheet cancels the work.
template <typename Result>
class ProgressSheet : public Sheet, private Observer {
public:
    /// `work` returns nothing when it is cancelled. What it throws is shown under `failureTitle`.
    ProgressSheet(Session& session, Dialogs& dialogs, std::string_view title, std::string failureTitle,
                  std::function<std::optional<Result>(const Progress&)> work,
                  std::function<void(const Result&)> finish)
        : Sheet(dialogs, title, 440),
          Observer(session),
          failureTitle_(std::move(failureTitle)),
          finish_(std::move(finish)) {
        setBody(bar_);
        addAnswer({"Cancel"});
        result_ = std::async(std::launch::async, std::move(work), [this](double done) {
            done_ = done;
            return !isCancelled_;
        });
    }

    ~ProgressSheet() override {
        isCancelled_ = true;
        PluginHost::attendUntilReady(result_);
    }

private:
    void tick() override {
        bar_.show(done_);
        if (!isReady(result_))
            return;
        close();
        try {
            if (const std::optional<Result> result = result_.get())
                finish_(*result);
        } catch (const std::exception& error) {
            dialogs().ask(failureTitle_, error.what(), {{"Close"}});
        }
    }

    std::string failureTitle_;
    std::function<void(const Result&)> finish_;
    ProgressBar bar_;
    std::atomic<double> done_ = 0;
    std::atomic<bool> isCancelled_ = false;
    /// Last, so that it waits for the thread while all else is still there.
    std::future<std::optional<Result>> result_;
};

} // namespace stretto::ui
