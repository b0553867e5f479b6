// The worst points that a search has met for each check. Most points have only an estimate of their
// true value, and Arb judges those that matter.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <tuple>

#include "checks/check.hpp"
#include "reference/truth.hpp"

namespace accuracy {

template <class Truth>
class leaders {
 public:
  explicit leaders(const reference::checks<Truth>& checks) : checks_(checks), all_(checks.size()) {}

  // An estimate that nears a bound is judged at once, so that a wrong one cannot lead the search.
  void meet(reference::samples<Truth> drawn, bool estimated) {
    const auto batch = std::make_shared<reference::samples<Truth>>(std::move(drawn));
    if (summits_.size() > 16 * all_.size()) {
      summits_.erase(summits_.begin(), summits_.begin() + static_cast<std::ptrdiff_t>(all_.size()));
    }
    for (std::size_t c = 0; c < all_.size(); ++c) {
      reference::worst_case found = checks_[c].worst(*batch);
      leader& own = all_[c];
      const bool alarming = found.error > std::max(checks_[c].bound, own.judged.error);
      if (estimated && alarming) found = judged(c, *batch);
      if (!estimated || alarming) own.judged.record(found.error, found.at);
      if (found.error > own.seen.error) {
        own.seen = found;
        own.batch = estimated ? batch : nullptr;
      }
      if (found.error > 0) summits_.push_back(found.at);
    }
  }

  // Half the time the worst point of a check, and otherwise that of a recent batch.
  std::optional<reference::point> start_of_a_climb(reference::sampler& random) const {
    if (summits_.empty()) return std::nullopt;
    const reference::worst_case& highest = all_[random.bits() % all_.size()].seen;
    return highest.error > 0 && random.bits() % 2 == 0 ? highest.at
                                                       : summits_[random.bits() % summits_.size()];
  }

  // Against Arb.
  reference::worst_case worst(std::size_t c) {
    if (all_[c].batch) {
      const reference::worst_case found = judged(c, *all_[c].batch);
      all_[c].judged.record(found.error, found.at);
    }
    return all_[c].judged;
  }

 private:
  using key = std::tuple<double, double, double, bool>;

  struct leader {
    reference::worst_case seen;
    std::shared_ptr<reference::samples<Truth>> batch;  // in which it was seen, if by an estimate
    reference::worst_case judged;
  };

  // An array's method depends on all its elements, so the whole batch is run again, until its worst
  // point is one that has Arb's value.
  reference::worst_case judged(std::size_t c, reference::samples<Truth>& batch) {
    std::set<key> replaced;
    for (;;) {
      const reference::worst_case found = checks_[c].worst(batch);
      const key at = key_of(found.at);
      if (found.error == 0 || !replaced.insert(at).second) return found;
      if (truths_.count(at) == 0) truths_[at] = reference::truth_at<Truth>(found.at);
      for (reference::sample<Truth>& each : batch) {
        if (key_of(each.at) == at) each.truth = truths_[at];
      }
    }
  }

  static key key_of(const reference::point& p) {
    return {p.v, p.z.real(), p.z.imag(), std::signbit(p.z.imag())};
  }

  const reference::checks<Truth>& checks_;
  std::vector<leader> all_;
  std::vector<reference::point> summits_;
  std::map<key, Truth> truths_;
};

}  // namespace accuracy
