// Design checks over a batch.
#include "design/check.hpp"

#include <atomic>

#include "outputs.hpp"
#include "problem.hpp"
#include "topics.hpp"

namespace weldic::bindings {
namespace {

class VerdictArrays {
 public:
  VerdictArrays(const DesignProblem& problem, bool with_gradient)
      : utilizations_(problem.inputs),
        available_(problem.inputs),
        governing_(problem.inputs),
        statuses_(problem.inputs),
        unchecked_(problem.inputs) {
    if (with_gradient) gradients.emplace(problem.inputs, problem.group);
    if (problem.design.method != Method::ic) return;
    auto solutions = output<double>(problem.inputs, {solution_width});
    solution_data_ = solutions.mutable_data();
    solutions_ = std::move(solutions);
  }

  void write(const Verdict& verdict, const Solution& solution, std::size_t row) {
    utilizations_[row] = verdict.utilization;
    available_[row] = verdict.available;
    governing_[row] = static_cast<std::uint8_t>(verdict.governing);
    statuses_[row] = static_cast<std::uint8_t>(verdict.status);
    unchecked_[row] = verdict.not_checked.bits();
    if (solution_data_ != nullptr) write_solution(solution, solution_data_ + solution_width * row);
    if (verdict.status != Status::ok) any_failed_.store(true, std::memory_order_relaxed);
  }

  [[nodiscard]] py::tuple arrays() const {
    return py::make_tuple(utilizations_.value(), available_.value(), governing_.value(),
                          unchecked_.value(), solutions_,
                          any_failed_ ? statuses_.value() : py::none(),
                          gradients ? py::object(gradients->arrays()) : py::none());
  }

  std::optional<GradientArrays> gradients;

 private:
  Column<double> utilizations_, available_;
  Column<std::uint8_t> governing_, statuses_;
  Column<std::uint64_t> unchecked_;
  py::object solutions_ = py::none();
  double* solution_data_ = nullptr;
  std::atomic<bool> any_failed_{false};
};

class CheckWorker {
 public:
  CheckWorker(const DesignProblem& problem, VerdictArrays& out)
      : row_(problem), cases_(problem.design), out_(out) {}

  void operator()(std::size_t begin, std::size_t end) {
    for (std::size_t first = begin; first < end; first += Solver::full_queue) {
      verdicts_.resize(std::min(Solver::full_queue, end - first));
      gradients_.clear();
      cases_.clear();
      for (std::size_t i = first; i < first + verdicts_.size(); ++i) {
        if (row_.visit(i)) cases_.set_group(row_.group(), row_.parts());
        if (const std::optional<Solution> known = row_.solution()) {
          cases_.add(row_.load(), *known);
        } else {
          cases_.add(row_.load());
        }
        if (out_.gradients) gradients_.push_back(out_.gradients->view(i));
      }
      const auto solved = design::check_cases(cases_, verdicts_, gradients_);
      for (std::size_t i = 0; i < solved.size(); ++i) {
        out_.write(verdicts_[i], solved[i].solution, first + i);
        if (out_.gradients) out_.gradients->write_load(gradients_[i], first + i);
      }
    }
  }

 private:
  ProblemRow row_;
  design::CaseQueue cases_;
  VerdictArrays& out_;
  std::vector<Verdict> verdicts_;
  std::vector<Gradient> gradients_;
};

py::tuple check_rows(const ProblemTuple& given, bool with_gradient, const py::object& solutions) {
  if (with_gradient && !solutions.is_none()) throw py::value_error("a gradient needs a new solve");
  const DesignProblem problem(given, solutions);
  VerdictArrays out(problem, with_gradient);
  const std::size_t cost = problem.group.cost() * (with_gradient ? 16 : 1);
  run_workers<CheckWorker>(problem.inputs.rows(), problem.threads, cost, problem, out);
  return out.arrays();
}

// Each weld's leg as it counts, and then how far a load's offset moves. None if no weld is short.
py::object effective_legs(const Dimensions& shape, const py::tuple& group_arrays, int units,
                          double legs_per_length) {
  Inputs inputs(shape);
  const GroupReader group(inputs, group_arrays, units);
  const std::size_t width = group.lines() + group.arcs() + 2;
  auto values = output<double>(inputs, {width});
  double* out = values.mutable_data();
  bool any_is_short = false;
  design::Workspace workspace;
  design::WeldedJoint joint(workspace);
  for_each_row(inputs, 1, group.cost(), [&] {
    return [&, reader = group](const Row& row, std::size_t /*index*/) mutable {
      if (reader.read(row)) joint.assign(reader.group(), {}, legs_per_length);
      const bool is_short = joint.fault() == nullptr && joint.has_short_welds();
      const Group counted = is_short ? joint.effective() : reader.group();
      for (const Line& line : counted.lines) *out++ = line.leg;
      for (const Arc& arc : counted.arcs) *out++ = arc.leg;
      out = std::copy_n((is_short ? joint.effective(Load{}) : Load{}).point.begin(), 2, out);
      any_is_short = any_is_short || is_short;
    };
  });
  return any_is_short ? py::object(values) : py::none();
}

}  // namespace

void bind_check(py::module_& module) {
  module.def("check", &check_rows, py::arg("problem"), py::arg("gradient"), py::arg("solutions"));
  module.def("effective_legs", &effective_legs, py::arg("shape"), py::arg("group"),
             py::arg("units"), py::arg("legs_per_length"));
}

}  // namespace weldic::bindings
