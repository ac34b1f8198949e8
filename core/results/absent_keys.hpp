#pragma once

#include <string_view>

namespace demihull {

/// Is told the key of a value or a table that was looked for in some Results and was not there.
using AbsentKeyObserver = void (*)(std::string_view key);

/// Sets the one observer, or removes it if given null. An absent key is usual, since a vessel has
/// only the results that apply to it. The window's tests use this to find a key that no analysis
/// ever gives, which would otherwise be shown as a dash.
void observe_absent_keys(AbsentKeyObserver observer);

}  // namespace demihull
