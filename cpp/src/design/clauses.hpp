// The forms of limit state that several codes share.
#pragma once

#include "design/code.hpp"

namespace weldic::design {

// The nominal strength that the solver found.
Strength instantaneous_centre(const Facts& joint, const Sink& sink);

// The same by a law that has the directional increase, which the caller may have dropped.
Strength instantaneous_centre_with_increase(const Facts& joint, const Sink& sink);

// The weld metal's limit state as the whole load against the whole group.
void check_whole_load(const Facts& joint, Sink& sink, const char* clause, const Strength& strength);

// The same as a force per unit length, at the point of the greatest elastic stress.
void check_elastic_resultant(const Facts& joint, Sink& sink, const char* clause, Strength& stress);

// Owns up where the default of `end_loaded` spares a long weld, which `subject` describes.
void flag_doubtful_lap(const Facts& joint, Sink& sink, const char* clause, const char* subject);

// Leaves limit states to the engineer, because weldic has no source for them.
void leave_unconfirmed(Sink& sink, const char* standard, std::initializer_list<Limit> limits);

}  // namespace weldic::design
