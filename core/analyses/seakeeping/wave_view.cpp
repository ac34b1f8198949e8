#include "analyses/seakeeping/wave_view.hpp"

namespace demihull {

double WaveView::surface(double x, double phase) const {
    return (response.wave.head_at({x, 0, 0}).even * std::polar(amplitude, phase)).real();
}

Vec3 WaveView::moved(const Response& motion, const Vec3& point, double phase) const {
    const Complex now = std::polar(amplitude, phase);
    const double pitch = (motion.motion[mode::pitch] * now).real();
    const Complex turned = Complex(point.x, point.z - gravity_height) * std::polar(1.0, -pitch);
    return {turned.real(), 0,
            turned.imag() + gravity_height + (motion.motion[mode::heave] * now).real()};
}

}  // namespace demihull
