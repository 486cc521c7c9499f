// The C API's functions that analyse nothing.
#include "c_api/inputs.hpp"
#include "design/code.hpp"
#include "weldic/build_config.hpp"

const char* weldic_version() { return WELDIC_VERSION; }

int32_t weldic_abi_version() { return WELDIC_ABI_VERSION; }

const char* weldic_instruction_set() {
  try {
    static const std::string name = weldic::build_config().instruction_set;
    return name.c_str();
  } catch (...) {
    return "";
  }
}

const char* weldic_status_message(weldic_status status) {
  switch (status) {
    case WELDIC_OK:
      return "success";
    case WELDIC_INVALID_INPUT:
      return "a value is not allowed";
    case WELDIC_CANNOT_RESIST:
      return "the welds cannot resist the load";
    case WELDIC_NOT_CONVERGED:
      return "no equilibrium was found";
    case WELDIC_NOTHING_PASSES:
      return "no size passes";
    case WELDIC_NULL_POINTER:
      return "a pointer that is needed is null";
    case WELDIC_BAD_COUNT:
      return "a count is negative, too large, or does not agree with another";
    case WELDIC_BAD_STRUCT_SIZE:
      return "a struct's size is not one that this library knows";
    case WELDIC_OUT_OF_MEMORY:
      return "there is not enough memory";
    case WELDIC_BAD_INSTRUCTION_SET:
      return "the environment variable WELDIC_ISA names an instruction set that is not available";
    case WELDIC_INTERNAL_ERROR:
      return "the library met a fault of its own";
    default:
      return "the status is unknown";
  }
}

const char* weldic_code_name(int32_t index) {
  const auto codes = weldic::design::codes();
  const auto place = static_cast<size_t>(index);
  return place < codes.size() ? codes[place]->name : "";
}

const char* weldic_limit_name(int32_t limit) {
  return weldic::name_of(weldic::c_api::to_enum<weldic::Limit>(limit));
}

weldic_status weldic_default_options(weldic_options* options, uint32_t size) {
  if (options == nullptr) return WELDIC_NULL_POINTER;
  if (size != sizeof *options) return WELDIC_BAD_STRUCT_SIZE;
  *options = weldic::c_api::default_options;
  return WELDIC_OK;
}
