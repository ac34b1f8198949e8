#pragma once

#include <Eigen/Core>

namespace demihull {

/// left * right, for matrices of tens of rows. Eigen's own product is held to the vector
/// instructions of the oldest processor that the build is for, and takes three times as long.
Eigen::MatrixXd product(const Eigen::Ref<const Eigen::MatrixXd>& left,
                        const Eigen::Ref<const Eigen::MatrixXd>& right);

}  // namespace demihull
