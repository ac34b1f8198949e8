#pragma once

namespace demihull::test {

/// From now on, fails the running test whenever the window looks for a value or a table by a key
/// that nothing ever gives. The window itself would only show a dash.
void fail_on_unknown_result_keys();

}  // namespace demihull::test
