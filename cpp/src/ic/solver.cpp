// What a Solver keeps between calls: its groups, and the loads that are queued on them.
#include <stdexcept>
#include <utility>

#include "ic/kernel/kernels.hpp"
#include "ic/lanes/queue.hpp"
#include "laws/laws.hpp"

namespace weldic {
namespace {

const char* fault_of(const Options& options) {
  if (!is_valid(options.law)) {
    return "the law is unknown, or its factors are not 1 (Lesik-Kennedy) or from 0.1 to 4";
  }
  if (!(options.tolerance >= min_tolerance && options.tolerance <= max_tolerance)) {
    return "the tolerance must be from 1e-10 to 1e-2";
  }
  return nullptr;
}

}  // namespace

class Solver::State {
 public:
  explicit State(const Options& options)  // NOLINT(*-member-init)
      : options_(options), bad_options_(fault_of(options)), general_(options) {
    active_kernels();  // A bad WELDIC_ISA is reported here, before any work.
    groups_.push_back(std::make_unique<PreparedGroup>());
  }

  PreparedGroup& group() { return *groups_[current_]; }

  void set_group(const Group& given) {
    if (!queue_.empty() && queue_.back().group == &group()) {
      if (current_ + 1 == groups_.size()) groups_.push_back(std::make_unique<PreparedGroup>());
      ++current_;
    }
    if (bad_options_ != nullptr) return group().refuse(bad_options_);
    group().assign(given, options_.law);
  }

  Solution solve(const Load& load, double fraction, Gradient* gradient) {
    Solution solution;
    const Case c{&group(), &load, &solution, gradient};
    if (fraction == 1) {
      lanes::Queue lanes(options_, general_, workspace_);
      lanes.add(c);
      lanes.finish();
    } else {
      general_.solve(c, {}, fraction);
    }
    return solution;
  }

  void enqueue(const Load& load) { queue_.push_back({&group(), load}); }

  void solve_queued(std::span<Solution> solutions, std::span<Gradient> gradients) {
    if (solutions.size() != queue_.size() ||
        (!gradients.empty() && gradients.size() != queue_.size())) {
      throw std::length_error("each queued load needs one solution, and one gradient or none");
    }
    lanes::Queue lanes(options_, general_, workspace_);
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      Gradient* gradient = gradients.empty() ? nullptr : &gradients[i];
      lanes.add({queue_[i].group, &queue_[i].load, &solutions[i], gradient});
    }
    lanes.finish();
    queue_.clear();
    std::swap(groups_.front(), groups_[std::exchange(current_, 0)]);
  }

 private:
  struct Queued {
    PreparedGroup* group;
    Load load;
  };

  Options options_;
  const char* bad_options_;
  // Those before the current one have loads in the queue; those after it wait to be used again.
  std::vector<std::unique_ptr<PreparedGroup>> groups_;
  std::size_t current_ = 0;
  std::vector<Queued> queue_;
  GeneralSolver general_;
  lanes::Workspace workspace_;
};

Solver::Solver(const Options& options) : state_(std::make_unique<State>(options)) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

void Solver::set_group(const Group& group) { state_->set_group(group); }

Solution Solver::solve(const Load& load) { return state_->solve(load, 1, nullptr); }

Solution Solver::solve(const Load& load, Gradient& gradient) {
  return state_->solve(load, 1, &gradient);
}

void Solver::enqueue(const Load& load) { state_->enqueue(load); }

void Solver::solve_queued(std::span<Solution> solutions, std::span<Gradient> gradients) {
  state_->solve_queued(solutions, gradients);
}

Solution Solver::solve_at(const Load& load, double fraction) {
  return state_->solve(load, fraction, nullptr);
}

Element Solver::critical_element(const Movement& movement) {
  return state_->group().critical_element(movement);
}

std::vector<Element> Solver::elements(const Movement& movement) {
  return state_->group().elements(movement);
}

Solution solve(const Group& group, const Load& load, const Options& options) {
  Solver solver(options);
  solver.set_group(group);
  return solver.solve(load);
}

}  // namespace weldic
