#pragma once

#include <Eigen/Core>

namespace demihull {

/// Returns left * right, for matrices of tens of rows. It uses the best vector instructions that
/// the machine has, while Eigen's product is held to those of the oldest processor that the build
/// is for. docs/speed.md compares the two.
Eigen::MatrixXd product(const Eigen::Ref<const Eigen::MatrixXd>& left,
                        const Eigen::Ref<const Eigen::MatrixXd>& right);

}  // namespace demihull
