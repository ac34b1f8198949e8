#include "ui/drawings/shaded_view.hpp"

#include "numerics/constants.hpp"

namespace demihull::ui {
namespace {

// Converts between level axes, with z = 0 on the water, and pixels, with z towards the eye.
struct Camera {
    Vec3 right;
    Vec3 up;
    Vec3 back;
    Vec3 target;
    double scale = 1;
    QPointF middle;

    Vec3 to_pixels(const Vec3& point) const {
        const Vec3 offset = (point - target) * scale;
        return {middle.x() + dot(offset, right), middle.y() - dot(offset, up), dot(offset, back)};
    }
    Vec3 to_level(const Vec3& pixel) const {
        return target +
               (right * (pixel.x - middle.x()) + up * (middle.y() - pixel.y) + back * pixel.z) /
                   scale;
    }
};

struct Fragment {
    double nearness = -Box::far;
    double light = 0;
};

class DepthBuffer {
public:
    explicit DepthBuffer(QSize size)
        : size_(size), fragments_(static_cast<std::size_t>(size.width()) * size.height()) {}

    const Fragment& at(int x, int y) const {
        return fragments_[static_cast<std::size_t>(y) * size_.width() + x];
    }

    // Fills a triangle row by row, between the points where its edges cross the middle of the row.
    void fill(Triangle corners, double light) {
        std::ranges::sort(corners, {}, &Vec3::y);
        const auto first_after = [](double edge, int count) {
            return static_cast<int>(std::ceil(std::clamp(edge - 0.5, 0.0, 1.0 * count)));
        };
        const auto crossing = [](const Vec3& from, const Vec3& to, double y) {
            return from + (to - from) * ((y - from.y) / (to.y - from.y));
        };
        const auto& [top, middle, bottom] = corners;
        for (int y = first_after(top.y, size_.height()); y < first_after(bottom.y, size_.height());
             ++y) {
            const double centre = y + 0.5;
            const auto [left, right] =
                std::ranges::minmax({crossing(top, bottom, centre),
                                     centre < middle.y ? crossing(top, middle, centre)
                                                       : crossing(middle, bottom, centre)},
                                    {}, &Vec3::x);
            const double slope = (right.z - left.z) / (right.x - left.x);
            for (int x = first_after(left.x, size_.width()),
                     end = first_after(right.x, size_.width());
                 x < end; ++x) {
                Fragment& fragment = fragments_[static_cast<std::size_t>(y) * size_.width() + x];
                if (const double nearness = left.z + slope * (x + 0.5 - left.x);
                    nearness > fragment.nearness) {
                    fragment = {nearness, light};
                }
            }
        }
    }

private:
    QSize size_;
    std::vector<Fragment> fragments_;
};

QRgb premultiplied(const Vec3& rgb, double alpha) {
    return qRgba(static_cast<int>(rgb.x * alpha), static_cast<int>(rgb.y * alpha),
                 static_cast<int>(rgb.z * alpha), static_cast<int>(255 * alpha));
}

}  // namespace

QImage shaded_view(const Solid& solid, const Flotation& floating, const Viewpoint& viewpoint,
                   QSize size) {
    const Attitude attitude = floating.attitude();
    const auto placed = [&](const Vec3& point) {
        return attitude.to_level(point) - Vec3{0, 0, floating.level};
    };
    const double bearing = radians(viewpoint.bearing);
    const double elevation = radians(viewpoint.elevation);
    const Vec3 back{std::cos(bearing) * std::cos(elevation),
                    -std::sin(bearing) * std::cos(elevation), std::sin(elevation)};
    const Vec3 right{std::sin(bearing), std::cos(bearing), 0};
    const double radius = 0.56 * length(solid.box().size());
    const Camera camera{
        right,
        cross(back, right),
        back,
        placed(solid.box().centre()),
        viewpoint.zoom * std::min(size.width() / 2.05, size.height() / 1.25) / radius,
        QRectF({}, size).center()};

    DepthBuffer buffer(size);
    const Vec3 lamp = (back + camera.up * 0.8 - right * 0.4) / std::sqrt(1.8);
    for (const Triangle& triangle : solid.mesh()) {
        const Triangle level{placed(triangle[0]), placed(triangle[1]), placed(triangle[2])};
        if (const Vec3 facing = area_vector(level); dot(facing, back) > 0) {
            buffer.fill({camera.to_pixels(level[0]), camera.to_pixels(level[1]),
                         camera.to_pixels(level[2])},
                        0.52 + 0.46 * dot(facing, lamp) / length(facing));
        }
    }

    const Vec3 sea{70, 140, 205};
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < size.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const auto& [nearness, light] = buffer.at(x, y);
            const Vec3 point = camera.to_level({x + 0.5, y + 0.5, 0});
            const Vec3 on_water = point - back * (point.z / back.z) - camera.target;
            const bool in_pool = square(on_water.x) + square(on_water.y) < square(radius);
            const double height = point.z + back.z * nearness / camera.scale;
            // The underwater part has its own colour. A part that lies behind the water surface is
            // tinted by it.
            const Vec3 paint = (height < 0 ? Vec3{214, 120, 90} : Vec3{250, 250, 246}) * light;
            const double veil = in_pool && height * back.z < 0 ? 0.45 : 0;
            row[x] = std::isinf(nearness) ? premultiplied(sea, in_pool ? 0.3 : 0)
                                          : premultiplied(paint + (sea - paint) * veil, 1);
        }
    }
    return image;
}

}  // namespace demihull::ui
