/// @file
/// Finds the least leg or throat with which a weld group passes a design code.
#pragma once

#include <memory>
#include <span>

#include "weldic/check.hpp"

namespace weldic {

/// Why no size passes.
struct Obstacle {
  /// The reasons. Each says what `demand` and `available` are.
  enum class Kind : std::uint8_t {
    /// There is no obstacle, and there are no numbers.
    none = 0,
    /// The welds are too short: the leg that is needed, and the greatest that counts in full.
    short_welds = 1,
    /// A part is overloaded: its demand, and its strength, which no leg changes.
    base_metal = 2,
    /// The leg that is needed breaks a detailing limit: that limit's two lengths.
    detailing = 3,
    /// An exact leg passes, but no shop size near it. There are no numbers.
    no_shop_size = 4,
    /// A limit state fails at the greatest dimensions allowed. Only Python's sizing of lengths and
    /// layouts gives this.
    bounds = 5,
    /// A limit state fails at every size: its numbers at the size where it fails least.
    every_size = 6,
  };
  Kind kind = Kind::none;                          ///< which of them
  Limit limit = Limit::none;                       ///< the limit state that fails, if there is one
  const char* clause = "";                         ///< static text: its standard and clause, or ""
  double demand = no_value, available = no_value;  ///< in the same unit, as the kind explains
};

/// The one leg for a group's fillets and throat for its grooves, or a member's two sizes. It reads
/// as a failure until a size is found.
struct Sizing {
  Status status = Status::invalid_input;      ///< no size has a value unless it is ok
  const char* message = "nothing was sized";  ///< why not, as static text; "" on success
  double required_leg = no_value;             ///< the exact least leg
  double leg = no_value;  ///< the least shop size that passes: a multiple of 1/16 in or 1 mm
  Limit governing = Limit::none;  ///< what sets the leg, such as `weld_metal` or `least_leg`
  /// From 0, the load that needs the most, or the first that has no answer.
  std::size_t combination = 0;
  Limits not_checked{};  ///< what the size takes no account of
  Obstacle obstacle{};   ///< for Status::nothing_passes, the reason
  /// The exact and the shop size on a member's web; the two above are then its flanges'. Any other
  /// group repeats those.
  double required_web_leg = no_value, web_leg = no_value;
  /// The exact and the shop throat of the PJP and flare grooves, if there are any. Where no fillet
  /// is sized, and on a member's flanges or web, the legs above stand for their throats.
  double required_throat = no_value, throat = no_value;
};

/// Sizes one group after another, with the same leg on all its fillets and the same throat on all
/// its PJP and flare grooves. Use one Sizer for each thread.
///
/// The given sizes are ignored, and so are a PJP's depth and groove. Unequal legs keep their
/// proportion, and a CJP, a plug or a slot stays as it is. Fillets beside grooves, or a member's
/// flanges and web, get the two shop sizes with the least weld metal.
class Sizer {
 public:
  /// Starts with no group, and keeps no view of the design. If that is invalid, each sizing says
  /// so.
  WELDIC_API explicit Sizer(const Design& design);
  /// Takes over the group and the queue. `other` may then only be assigned to or destroyed.
  WELDIC_API Sizer(Sizer&& other) noexcept;
  /// The same, in place of this one's own.
  WELDIC_API Sizer& operator=(Sizer&& other) noexcept;
  Sizer(const Sizer&) = delete;
  Sizer& operator=(const Sizer&) = delete;
  /// Drops any loads that are still queued.
  WELDIC_API ~Sizer();

  /// Copies the group, up to two parts and the types, as Checker::set_group does. If they are
  /// invalid, each sizing says so.
  WELDIC_API void set_group(const Group& group, std::span<const Part> parts = {},
                            std::span<const WeldType> types = {});

  /// Queues a copy of a load on the current group. For full speed, queue `Solver::full_queue` loads
  /// or more, with set_group between them as needed.
  WELDIC_API void enqueue(const Load& load);
  /// Shares the queued loads out equally and in order, and empties the queue. Each sizing gets the
  /// one size that serves all its loads. Throws std::length_error unless each gets the same number,
  /// from one up.
  WELDIC_API void size_queued(std::span<Sizing> sizings);

 private:
  class State;
  std::unique_ptr<State> state_;
};

/// The one size that serves every load combination, as a Sizer finds it. There must be at least
/// one. If no size passes, the status is Status::nothing_passes.
WELDIC_API Sizing size(const Group& group, std::span<const Load> combinations, const Design& design,
                       std::span<const Part> parts = {}, std::span<const WeldType> types = {});

/// The same for one load.
WELDIC_API Sizing size(const Group& group, const Load& load, const Design& design,
                       std::span<const Part> parts = {}, std::span<const WeldType> types = {});

}  // namespace weldic
