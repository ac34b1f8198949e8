#include "ui/document/long_job.hpp"

#include "ui/style/text.hpp"

namespace demihull::ui {

LongJob::LongJob() {
    pulse_.setInterval(120);
    connect(&pulse_, &QTimer::timeout, this, &LongJob::collect);
}

void LongJob::start(Work work) {
    stop();
    inbox_ = std::make_shared<Inbox>();
    trials_.clear();
    error_.clear();
    pulse_.start();
    lane_.submit([this, inbox = inbox_,
                  work = std::move(work)](const std::stop_token& token) -> Lane::Delivery {
        Lane::Delivery deliver;
        try {
            deliver = work({token, [&](std::size_t index, std::size_t count, const Trial& trial) {
                                const std::scoped_lock lock(inbox->mutex);
                                inbox->count = count;
                                inbox->fresh.emplace_back(index, trial);
                            }});
        } catch (const std::exception& error) {
            deliver = [this, cause = qt(error.what())] { error_ = cause; };
        }
        return [this, deliver] {
            pulse_.stop();
            deliver();
            collect();
        };
    });
}

void LongJob::stop() {
    lane_.abandon();
    pulse_.stop();
}

int LongJob::percent_done() const {
    const auto done =
        std::ranges::count_if(trials_, [](const auto& trial) { return trial.has_value(); });
    return trials_.empty() ? 0 : static_cast<int>(100 * done / std::ssize(trials_));
}

void LongJob::collect() {
    {
        const std::scoped_lock lock(inbox_->mutex);
        trials_.resize(inbox_->count);
        for (auto& [index, trial] : std::exchange(inbox_->fresh, {})) {
            if (index < trials_.size()) {
                trials_[index] = std::move(trial);
            }
        }
    }
    emit progressed();
}

}  // namespace demihull::ui
