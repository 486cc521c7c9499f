#include "c_api/call.hpp"

#include <cfenv>
#include <new>

#include "c_api/design.hpp"
#include "c_api/inputs.hpp"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace weldic::c_api {
namespace {

// MinGW's fesetenv leaves the SSE control register alone.
#ifdef __x86_64__
unsigned swap_sse_control(unsigned control) {
  const unsigned previous = _mm_getcsr();
  _mm_setcsr(control);
  return previous;
}
#else
unsigned swap_sse_control(unsigned control) { return control; }
#endif

class DefaultFloatingPoint {
 public:
  DefaultFloatingPoint() : saved_sse_(swap_sse_control(default_sse)) {
    std::fegetenv(&saved_);
    std::fesetenv(FE_DFL_ENV);
  }
  DefaultFloatingPoint(const DefaultFloatingPoint&) = delete;
  DefaultFloatingPoint& operator=(const DefaultFloatingPoint&) = delete;
  ~DefaultFloatingPoint() {
    std::fesetenv(&saved_);
    swap_sse_control(saved_sse_);
  }

 private:
  static constexpr unsigned default_sse = 0x1F80;  // no traps, and rounding to nearest
  unsigned saved_sse_;
  std::fenv_t saved_{};
};

Fault general(weldic_status status) { return {status, weldic_status_message(status)}; }

template <class Work>
Fault guard(std::initializer_list<Fault> inputs, const Work& work) noexcept {
  for (const Fault& fault : inputs) {
    if (fault) return fault;
  }
  const DefaultFloatingPoint environment;
  try {
    return work();
  } catch (const std::bad_alloc&) {
    return general(WELDIC_OUT_OF_MEMORY);
  } catch (...) {
    const bool has_kernels = *weldic_instruction_set() != '\0';
    return general(has_kernels ? WELDIC_INTERNAL_ERROR : WELDIC_BAD_INSTRUCTION_SET);
  }
}

}  // namespace

Fault check_input(const void* items, std::int64_t count, std::int64_t rows) {
  if (count != 1 && count != rows) {
    return {WELDIC_BAD_COUNT, "an input array must have one item, or one for each row"};
  }
  if (items == nullptr && rows > 0) return {WELDIC_NULL_POINTER, "an input is a null pointer"};
  return {};
}

Fault check_array(const void* items, std::int32_t count) {
  if (count < 0) return {WELDIC_BAD_COUNT, "an array's count must be 0 or more"};
  if (items == nullptr && count > 0) {
    return {WELDIC_NULL_POINTER, "an array that has a count is a null pointer"};
  }
  return {};
}

Fault attempt(std::initializer_list<Fault> inputs, const weldic_options* options,
              const std::function<void(const weldic_options&)>& work) noexcept {
  return guard(inputs, [&] {
    const weldic_options& chosen = options == nullptr ? default_options : *options;
    const Fault fault = check(chosen);
    if (!fault) work(chosen);
    return fault;
  });
}

Fault attempt(std::initializer_list<Fault> inputs, const weldic_design* design,
              const std::function<void(const weldic_design&)>& work) noexcept {
  return guard(inputs, [&] {
    weldic_design whole{};
    const Fault fault = read(design, whole);
    if (!fault) work(whole);
    return fault;
  });
}

void share_rows(std::int64_t rows, int threads, double cost,
                const std::function<RowWorker()>& make_worker) {
  if (rows == 1) return make_worker()(0, 1);
  constexpr double cost_per_chunk = 768;
  const Schedule schedule{threads, static_cast<std::size_t>(cost_per_chunk / cost), {}};
  run_rows(static_cast<std::size_t>(rows), schedule, [&]() -> RowWorker {
    return [worker = make_worker()](std::size_t begin, std::size_t end) {
      // On Windows a new thread does not inherit the environment.
      const DefaultFloatingPoint environment;
      worker(begin, end);
    };
  });
}

}  // namespace weldic::c_api
