// The instantaneous centre method over a batch.
#include <algorithm>
#include <atomic>
#include <cstdint>
#include <optional>

#include "outputs.hpp"
#include "topics.hpp"

namespace weldic::bindings {
namespace {

class SolutionArrays {
 public:
  explicit SolutionArrays(const Inputs& inputs)
      : load_factors_(inputs),
        residuals_(inputs),
        iterations_(inputs),
        statuses_(inputs),
        movements_(output<double>(inputs, {6})),
        movement_data_(movements_.mutable_data()) {}

  void write(const Solution& solution, std::size_t row) {
    load_factors_[row] = solution.load_factor;
    residuals_[row] = solution.residual;
    iterations_[row] = solution.iterations;
    statuses_[row] = static_cast<std::uint8_t>(solution.status);
    std::copy_n(solution.movement.translation.begin(), 3, movement_data_ + 6 * row);
    std::copy_n(solution.movement.rotation.begin(), 3, movement_data_ + 6 * row + 3);
    if (solution.status != Status::ok) any_failed_.store(true, std::memory_order_relaxed);
  }

  [[nodiscard]] py::tuple with(const py::object& gradients) const {
    return py::make_tuple(load_factors_.value(), residuals_.value(), iterations_.value(),
                          movements_, any_failed_ ? statuses_.value() : py::none(), gradients);
  }

 private:
  Column<double> load_factors_, residuals_;
  Column<std::int32_t> iterations_;
  Column<std::uint8_t> statuses_;
  py::array_t<double> movements_;
  double* movement_data_;
  std::atomic<bool> any_failed_{false};
};

// One thread's share of the rows.
class Worker {
  // A longer queue lets more of the few rows that need a second step share a pack.
  static constexpr std::size_t at_once = 4 * Solver::full_queue;

 public:
  Worker(const Inputs& inputs, GroupReader group, const LoadReader& load, const Options& options)
      : row_(inputs), group_(std::move(group)), load_(load), solver_(options) {}

  void solve(std::size_t begin, std::size_t end, SolutionArrays& out,
             const GradientArrays* derivatives) {
    row_.seek(begin);
    for (std::size_t first = begin; first < end; first += at_once) {
      const std::size_t count = std::min(at_once, end - first);
      solutions_.resize(count);
      gradients_.clear();
      for (std::size_t i = first; i < first + count; ++i) {
        if (i > begin) row_.next();
        const Load load = load_(row_);  // early, as a copy would wait for stores that are fresh
        group_.update(row_, solver_);
        solver_.enqueue(load);
        if (derivatives != nullptr) gradients_.push_back(derivatives->view(i));
      }
      solver_.solve_queued(solutions_, gradients_);
      for (std::size_t i = 0; i < count; ++i) {
        out.write(solutions_[i], first + i);
        if (derivatives != nullptr) derivatives->write_load(gradients_[i], first + i);
      }
    }
  }

 private:
  Row row_;
  GroupReader group_;
  LoadReader load_;
  Solver solver_;
  std::vector<Solution> solutions_;
  std::vector<Gradient> gradients_;
};

py::tuple solve_rows(const Dimensions& shape, const py::tuple& group_arrays, int units,
                     const py::tuple& load_arrays, bool absolute, const LawTuple& law,
                     double tolerance, int threads, bool with_gradient) {
  Inputs inputs(shape);
  const GroupReader group(inputs, group_arrays, units);
  const LoadReader load(inputs, load_arrays, absolute);
  const Options options{to_law(law), tolerance};
  SolutionArrays out(inputs);
  std::optional<GradientArrays> gradients;
  if (with_gradient) gradients.emplace(inputs, group);
  run(inputs.rows(), threads, group.cost(), [&]() -> RowWorker {
    // Shared only because std::function must be copyable.
    return [&, worker = std::make_shared<Worker>(inputs, group, load, options)](std::size_t begin,
                                                                                std::size_t end) {
      worker->solve(begin, end, out, gradients ? &*gradients : nullptr);
    };
  });
  return out.with(gradients ? py::object(gradients->arrays()) : py::none());
}

}  // namespace

void bind_solve(py::module_& module) {
  module.def("solve", &solve_rows, py::arg("shape"), py::arg("group"), py::arg("units"),
             py::arg("load"), py::arg("absolute"), py::arg("law"), py::arg("tolerance"),
             py::arg("threads"), py::arg("gradient"));
}

}  // namespace weldic::bindings
