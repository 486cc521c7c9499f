// Lets a row that takes long be stopped before its end.
#pragma once

namespace weldic {

// Within a worker of run_rows, leaves it by an exception of run_rows' own if the batch has been
// stopped. Anywhere else it does nothing.
void checkpoint();

}  // namespace weldic
