/** @file
 * The C API of weldic, for C99 and for any language that can call C.
 *
 * Axes. The welds lie in the x-y plane: x is right, y is up, and z is towards the viewer. A load is
 * what the connected part puts on the welds, so gravity has a negative y. Moments and rotations
 * follow the right-hand rule, so about z they are positive anticlockwise.
 *
 * Units. Lengths, forces, moments and stresses are in the `units` of the group or the joint. Angles
 * are in degrees, and only the fields named `rotation` are in radians.
 *
 * Memory. The caller owns every array and struct, and the library keeps no pointer to any of them.
 * Text is UTF-8, and is static unless it is a limit state's: never free it. The only thing to free
 * is the handle from weldic_explain. No pointer may be null unless its comment says so.
 *
 * Errors. A function that can fail returns a weldic_status, which is also in its result beside a
 * message. A failed result has NaN for its strength, utilization or size, and keeps nothing from an
 * earlier call. It is left alone only if its own pointer, or a batch's `rows`, is the mistake.
 *
 * Batches. A batch fills `rows` results. Each of its input arrays has `rows` items, or one that
 * every row shares. A bad row does not stop the others: each result has its own status, and the
 * first bad row's is returned.
 *
 * Threads. Any function may be called from several threads at once.
 *
 * Versions. Only weldic_options and weldic_design may grow; every other struct and every constant
 * is fixed for good.
 */
#ifndef WELDIC_H
#define WELDIC_H

#include <stddef.h>
#include <stdint.h>

#include "weldic/export.h"
#include "weldic/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(performance-enum-size) */

/** What became of a call, or of one row of a batch: one of the values below. */
typedef int32_t weldic_status;
/** The statuses. From 1 they speak of one connection, from 10 of a mistake in the call, and from 20
 * of the machine or the library. A later library may add more, so take any but 0 as a failure. */
enum {
  /** There is an answer. That answer may be that the weld fails: read the verdict's `passed`. */
  WELDIC_OK = 0,
  /** A value is not allowed, such as a negative leg, a NaN, unknown units, an unknown code, or a
   * kind of weld that the code does not cover. */
  WELDIC_INVALID_INPUT = 1,
  /** The welds lie on one line, and the load has a moment about it; or it pulls on plugs or
   * slots. */
  WELDIC_CANNOT_RESIST = 2,
  /** No equilibrium was found. */
  WELDIC_NOT_CONVERGED = 3,
  /** No size passes the code. The sizing's `obstacle` says why. */
  WELDIC_NOTHING_PASSES = 5,
  /** A pointer that is needed is null. */
  WELDIC_NULL_POINTER = 10,
  /** A count or an index is negative, too large, or does not agree with another. */
  WELDIC_BAD_COUNT = 11,
  /** The `size` of the options or the design is wrong, or from a newer header than the library. */
  WELDIC_BAD_STRUCT_SIZE = 12,
  /** An allocation failed. */
  WELDIC_OUT_OF_MEMORY = 20,
  /** The environment variable WELDIC_ISA names an instruction set that is not available. */
  WELDIC_BAD_INSTRUCTION_SET = 21,
  /** A fault in the library. */
  WELDIC_INTERNAL_ERROR = 22
};

/** The systems of units. There is no default: zero is refused. */
enum {
  WELDIC_KIP_IN = 1, /**< in, kip, kip in and ksi */
  WELDIC_N_MM = 2,   /**< mm, N, N mm and MPa */
  WELDIC_KN_MM = 3   /**< mm, kN, kN mm and MPa */
};
/** Where a load's `point` is measured from. */
enum {
  WELDIC_FROM_CENTROID = 0, /**< the centroid of the welds' throat area */
  WELDIC_FROM_ORIGIN = 1    /**< the origin of the welds' coordinates */
};
/** The load-deformation laws of a piece of fillet weld. */
enum {
  WELDIC_USUAL_LAW = 0,     /**< Lesik-Kennedy for a group; Butler-Kulak for a joint in bearing */
  WELDIC_LESIK_KENNEDY = 1, /**< Lesik and Kennedy's, which AISC 360 uses */
  WELDIC_BUTLER_KULAK = 2   /**< Butler and Kulak's, a fit to tests that is far stronger */
};
/** The kinds of joint in bearing. */
enum {
  WELDIC_PLATE = 0,  /**< a plate with a fillet on each face */
  WELDIC_TEE = 1,    /**< the same on a web, and one along the outside of the tension flange */
  WELDIC_I_SHAPE = 2 /**< those, and one along the outside of the compression flange */
};
/** The shapes of the bearing stress on a plate or a web. Each reaches the yield stress. */
enum {
  WELDIC_TRIANGULAR = 0, /**< it grows in a straight line from the neutral axis */
  WELDIC_PARABOLIC = 1,  /**< it grows along a parabola */
  WELDIC_RECTANGULAR = 2 /**< it is uniform */
};
/** How the welds of a joint in bearing are summed. */
enum {
  WELDIC_CONVERGED = 0,   /**< as in the text of Dawe and Kulak's report, to the tolerance */
  WELDIC_LISTING_1972 = 1 /**< as in its program, with elements no longer than 0.5 in */
};
/** The welds of a joint in bearing. */
enum {
  WELDIC_WEB = 0,               /**< the two fillets on the plate or the web */
  WELDIC_TENSION_FLANGE = 1,    /**< the fillet on the tension flange */
  WELDIC_COMPRESSION_FLANGE = 2 /**< the fillet on the compression flange */
};

/** How a check shares the load among the welds. */
enum {
  /** The instantaneous centre method if the code has it, and every weld is an equal square fillet
   * with no root gap. Otherwise the elastic method. */
  WELDIC_USUAL_METHOD = 0,
  /** The instantaneous centre method. It is refused where it would not be the usual one. */
  WELDIC_IC_METHOD = 1,
  /** The elastic method. */
  WELDIC_ELASTIC_METHOD = 2
};
/** The values of a design's `directional`, `end_loaded` and `deduct_ends`. */
enum {
  WELDIC_DEFAULT = 0, /**< the code and the joint decide */
  WELDIC_YES = 1,     /**< the rule applies */
  WELDIC_NO = 2       /**< it does not */
};
/** How the welds meet a part. */
enum {
  WELDIC_UNKNOWN_JOINT = 0, /**< its steel is checked for the worst of the three */
  WELDIC_EDGE_JOINT = 1,    /**< it lies flat, and they run along its edge */
  WELDIC_FACE_JOINT = 2,    /**< they lie on its face */
  WELDIC_TEE_JOINT = 3      /**< it stands on the weld plane */
};
/** The steels of EN 1993-1-8, Table 4.1. A grade gives the correlation factor, and no strength. */
enum {
  WELDIC_UNKNOWN_GRADE = 0, /**< not given */
  WELDIC_S235 = 1,          /**< beta_w is 0.80 */
  WELDIC_S275 = 2,          /**< beta_w is 0.85 */
  WELDIC_S355 = 3,          /**< beta_w is 0.90 */
  WELDIC_S420 = 4,          /**< beta_w is 1.00 */
  WELDIC_S460 = 5           /**< beta_w is 1.00 */
};
/** The kinds of weld. Each says what the `leg` of its line or arc is, and which other fields of
 * weldic_weld it has. */
enum {
  /** A fillet. `leg` is its leg; of unequal legs, that on the part that stands or has the edge. It
   * has `other_leg`, `angle`, `root_gap` and `spacing`. */
  WELDIC_FILLET = 0,
  /** A partial-joint-penetration groove. `leg` is its throat, or 0 for all that `depth` gives. It
   * has `base_metal_on_thickness` and `depth`; with a depth, also `groove`, `process`, `position`
   * and `underfill`. */
  WELDIC_PJP = 1,
  /** A complete-joint-penetration groove. `leg` is the thickness of the thinner part there, or 0 to
   * take it from the parts. It has no other fields. */
  WELDIC_CJP = 2,
  /** A groove between a rounded face and a flat one. `leg` is its throat, or 0 if it is filled
   * flush. It needs `radius`, and has `process`, `underfill` and `base_metal_on_thickness`. */
  WELDIC_FLARE_BEVEL = 3,
  /** The same between two rounded faces. */
  WELDIC_FLARE_V = 4,
  /** A filled round hole. `leg` is its diameter, and both ends of the line are at its centre. It
   * has `depth`. */
  WELDIC_PLUG = 5,
  /** A filled slot with round ends. `leg` is its width, and the line runs from tip to tip. It has
   * `depth`. */
  WELDIC_SLOT = 6
};
/** How a groove is cut, for AISC 360-22, Table J2.1. Zero is unknown, and taken at its weakest. */
enum {
  WELDIC_GROOVE_J = 1,       /**< a J groove */
  WELDIC_GROOVE_U = 2,       /**< a U groove */
  WELDIC_GROOVE_V60 = 3,     /**< a V of 60 degrees */
  WELDIC_GROOVE_BEVEL60 = 4, /**< a bevel of 60 degrees */
  WELDIC_GROOVE_BEVEL45 = 5  /**< a bevel of 45 degrees */
};
/** The welding processes. Zero is unknown, and taken at its weakest. */
enum {
  WELDIC_SMAW = 1,   /**< shielded metal arc */
  WELDIC_GMAW = 2,   /**< gas metal arc */
  WELDIC_FCAW_G = 3, /**< flux-cored, with gas */
  WELDIC_FCAW_S = 4, /**< flux-cored and self-shielded */
  WELDIC_SAW = 5     /**< submerged arc */
};
/** The welding positions. Zero is unknown, and taken at its weakest. */
enum {
  WELDIC_FLAT = 1,       /**< F in AISC 360-22, Table J2.1 */
  WELDIC_HORIZONTAL = 2, /**< H */
  WELDIC_VERTICAL = 3,   /**< V */
  WELDIC_OVERHEAD = 4    /**< OH */
};
/** The kinds of section. Each has its depth along y. */
enum {
  WELDIC_PROFILE_I_SHAPE = 1,          /**< two equal flanges, with a web between their middles */
  WELDIC_PROFILE_CHANNEL = 2,          /**< its flanges point to +x */
  WELDIC_PROFILE_ANGLE = 3,            /**< its legs point to +y and +x */
  WELDIC_PROFILE_TEE = 4,              /**< its flange is at the top */
  WELDIC_PROFILE_RECTANGULAR_TUBE = 5, /**< a rectangular or square hollow section */
  WELDIC_PROFILE_ROUND_TUBE = 6,       /**< a circular hollow section */
  WELDIC_PROFILE_PLATE = 7             /**< its thickness is along x */
};
/** A section's faces, which are added together. Those that it lacks are ignored. */
enum {
  WELDIC_FACE_TOP = 1,          /**< the outside of the top flange or wall */
  WELDIC_FACE_TOP_INNER = 2,    /**< the underside of the top flange */
  WELDIC_FACE_BOTTOM_INNER = 4, /**< the upper side of the bottom flange, or of a level leg */
  WELDIC_FACE_BOTTOM = 8,       /**< the outside of the bottom flange, leg or wall */
  WELDIC_FACE_LEFT = 16,        /**< the -x face of a web, an upright leg, a plate or a tube */
  WELDIC_FACE_RIGHT = 32        /**< the +x face of the same */
};
/** The ways to fail, and the detailing limits. Part 1 and part 2 are the parts in the order given.
 * Some are only ever listed as not checked. A later library may report others, which
 * weldic_limit_name can name. */
enum {
  WELDIC_LIMIT_NONE = 0,                     /**< no limit state */
  WELDIC_LIMIT_WELD_METAL = 1,               /**< the strength of the welds */
  WELDIC_LIMIT_WELD_NORMAL_STRESS = 2,       /**< EN 1993-1-8: the stress normal to a throat */
  WELDIC_LIMIT_BASE_METAL = 3,               /**< the parts as a whole, where none is checked */
  WELDIC_LIMIT_PART_1_SHEAR_YIELD = 4,       /**< part 1 yields in shear along the welds */
  WELDIC_LIMIT_PART_1_SHEAR_RUPTURE = 5,     /**< it breaks in shear there */
  WELDIC_LIMIT_PART_1_TENSION_YIELD = 6,     /**< it yields in tension there */
  WELDIC_LIMIT_PART_1_TENSION_RUPTURE = 7,   /**< it breaks in tension there */
  WELDIC_LIMIT_PART_2_SHEAR_YIELD = 8,       /**< part 2 yields in shear along the welds */
  WELDIC_LIMIT_PART_2_SHEAR_RUPTURE = 9,     /**< it breaks in shear there */
  WELDIC_LIMIT_PART_2_TENSION_YIELD = 10,    /**< it yields in tension there */
  WELDIC_LIMIT_PART_2_TENSION_RUPTURE = 11,  /**< it breaks in tension there */
  WELDIC_LIMIT_PART_2 = 12,                  /**< the part that is not given */
  WELDIC_LIMIT_MATCHING_WELD_METAL = 13,     /**< whether the weld metal suits the parts' steel */
  WELDIC_LIMIT_LEAST_LEG = 14,               /**< the smallest fillet for the parts */
  WELDIC_LIMIT_GREATEST_LEG = 15,            /**< the largest fillet along an edge */
  WELDIC_LIMIT_GREATEST_LEG_OTHER_PART = 16, /**< the same, on a part with no thickness given */
  WELDIC_LIMIT_LEAST_LENGTH = 17,            /**< the shortest weld that is allowed */
  WELDIC_LIMIT_SHORT_AND_LONG_WELDS = 18,    /**< a code's limits on length, as a whole */
  WELDIC_LIMIT_LONG_END_LOADED_WELD = 19,    /**< the loss of strength in a long lap */
  WELDIC_LIMIT_PART_1_COMBINED_YIELD = 20,   /**< part 1 yields under its forces together */
  WELDIC_LIMIT_PART_1_COMBINED_RUPTURE = 21, /**< it breaks under them */
  WELDIC_LIMIT_PART_2_COMBINED_YIELD = 22,   /**< part 2 yields under its forces together */
  WELDIC_LIMIT_PART_2_COMBINED_RUPTURE = 23, /**< it breaks under them */
  WELDIC_LIMIT_FAR_FACE = 24,                /**< welds behind a part, sharing its thickness */
  WELDIC_LIMIT_BLOCK_SHEAR = 25,             /**< a part tears out round the welds */
  WELDIC_LIMIT_BUCKLING = 26,                /**< the parts' stability */
  WELDIC_LIMIT_EFFECTIVE_LENGTH = 27,        /**< of welds on a wall or a flange that bends */
  WELDIC_LIMIT_SINGLE_SIDED_WELD = 28,       /**< one that is bent about its own axis */
  WELDIC_LIMIT_LEAST_LAP = 29,               /**< the shortest lap of two plates */
  WELDIC_LIMIT_SHORT_WELDS = 30,             /**< whether very short welds may be laid */
  WELDIC_LIMIT_STITCH_SPACING = 31,          /**< the widest gap in an intermittent fillet */
  WELDIC_LIMIT_WELD_ENDS = 32,               /**< whether they are of full size */
  WELDIC_LIMIT_OVERLAPPING_WELDS = 33,       /**< whether each is real, or one is drawn twice */
  WELDIC_LIMIT_UNUSUAL_LEG = 34,             /**< over 2 in, so perhaps in other units */
  WELDIC_LIMIT_SHEAR_ACROSS_WALLS = 35,      /**< of a standing part, away from the welds */
  WELDIC_LIMIT_MEMBER_STRENGTH = 36,         /**< of the parts' whole sections */
  WELDIC_LIMIT_STANDING_PLATE = 37,          /**< whether an edge part stands between its welds */
  WELDIC_LIMIT_UNUSUAL_THICKNESS = 38,       /**< 150 mm or more, so perhaps in other units */
  WELDIC_LIMIT_FLANGE_WELDS = 39,            /**< of a member, under the forces in its flanges */
  WELDIC_LIMIT_WEB_WELDS = 40,               /**< the same for its web */
  WELDIC_LIMIT_EFFECTIVE_WELDS = 41,         /**< those that count, on a chord that bends */
  WELDIC_LIMIT_CHORD = 42,                   /**< its walls, and the branch's */
  WELDIC_LIMIT_SKEWED_WELDS = 43,            /**< whether they have the throat that is counted */
  WELDIC_LIMIT_COMPLETE_PENETRATION_WELDS = 44, /**< in a group that has others too */
  WELDIC_LIMIT_BASE_METAL_AT_THROATS = 45,      /**< of PJP and flare grooves */
  WELDIC_LIMIT_BASE_METAL_AT_PLUGS = 46,        /**< the steel under and round plugs and slots */
  WELDIC_LIMIT_LEAST_THROAT = 47,               /**< the smallest groove weld for the parts */
  WELDIC_LIMIT_GREATEST_THROAT = 48,            /**< the most that a groove or a part allows */
  WELDIC_LIMIT_ROOT_GAP = 49,                   /**< the widest gap at a fillet's root */
  WELDIC_LIMIT_LEAST_HOLE = 50,                 /**< a plug's least diameter, or a slot's width */
  WELDIC_LIMIT_GREATEST_HOLE = 51,              /**< the greatest of the same */
  WELDIC_LIMIT_SLOT_LENGTH = 52,                /**< the longest slot */
  WELDIC_LIMIT_PLUG_DEPTH = 53,                 /**< the least weld metal in a plug or a slot */
  WELDIC_LIMIT_PLUG_SPACING = 54,               /**< the least distance between plugs or slots */
  WELDIC_LIMIT_UNSTIFFENED_FLANGE = 55,         /**< under the force of a plate across it */
  WELDIC_LIMIT_LEAST_EFFECTIVE_WIDTH = 56,      /**< below which that flange needs a stiffener */
  WELDIC_LIMIT_INTERMITTENT_WELDS = 57,         /**< where the code allows none */
  WELDIC_LIMIT_COMBINED_STRESSES = 58,          /**< in a fillet, by a clause of uncertain scope */
  WELDIC_LIMIT_LEAST_LEG_ON_THICK_PARTS = 59,   /**< where the code's table is not confirmed */
  WELDIC_LIMIT_ROUNDED_TOE = 60 /**< the largest fillet along a rolled section's toe */
};
/** Why no size passes, and what the obstacle's `demand` and `available` then are. */
enum {
  /** There is no obstacle. Both are NaN. */
  WELDIC_OBSTACLE_NONE = 0,
  /** The welds are too short: the leg that is needed, and the greatest that counts in full. */
  WELDIC_OBSTACLE_SHORT_WELDS = 1,
  /** A part is overloaded: its demand, and its strength, which no leg changes. */
  WELDIC_OBSTACLE_BASE_METAL = 2,
  /** The leg that is needed breaks a detailing limit: that limit's two lengths. */
  WELDIC_OBSTACLE_DETAILING = 3,
  /** An exact leg passes, but no shop size near it. Both are NaN. */
  WELDIC_OBSTACLE_NO_SHOP_SIZE = 4,
  /** A limit state fails at every size: its numbers at the size where it fails least. */
  WELDIC_OBSTACLE_EVERY_SIZE = 6
};

/* NOLINTEND(performance-enum-size) */

/** The choices for an analysis. Fill it with weldic_default_options, and then change what you need.
 * The elastic method uses only `threads`. */
typedef struct weldic_options {
  uint32_t size; /**< sizeof(weldic_options), as the caller was built */
  /** The most threads for a batch. The default, 0, is one for each core; 1 keeps to the
   * caller's. */
  int32_t threads;
  int32_t law; /**< WELDIC_USUAL_LAW by default */
  /** For a joint in bearing: by default WELDIC_TRIANGULAR and WELDIC_CONVERGED. */
  int32_t block, procedure;
  int32_t reserved; /**< must be zero */
  double tolerance; /**< the relative error in the strength, from 1e-10 to 1e-2; 1e-4 by default */
  /** They scale the Butler-Kulak law's strength and ultimate deformation to match coupon tests, and
   * are from 0.1 to 4. The default is 1, and the Lesik-Kennedy law takes no other. */
  double strength_factor, deformation_factor;
} weldic_options;

/** A straight weld, as a line of no width along its root. */
typedef struct weldic_line {
  double x1, y1, x2, y2; /**< its two ends, in either order */
  double leg; /**< above zero; for another kind of weld than a fillet, the size that it names */
} weldic_line;

/** A weld along an arc of a circle. */
typedef struct weldic_arc {
  /** The circle's centre and radius; the angle of the weld's start, anticlockwise from +x; and the
   * angle that it turns through, from -360 to 360, which is positive anticlockwise. */
  double x, y, radius, start_angle, sweep;
  double leg; /**< as for a line */
} weldic_arc;

/** The welds of one connection. Results number them from 0, with the lines first. A weld of no
 * length is padding, and is ignored unless it is a plug. */
typedef struct weldic_group {
  const weldic_line* lines;      /**< may be null if its count is 0 */
  const weldic_arc* arcs;        /**< may be null if its count is 0 */
  int32_t line_count, arc_count; /**< the lengths of those arrays: together, at most 100,000 */
  double fexx;   /**< the weld metal's tensile strength: 40 to 150 ksi, or 276 to 1034 MPa */
  int32_t units; /**< WELDIC_KIP_IN, WELDIC_N_MM or WELDIC_KN_MM, for the loads and parts too */
} weldic_group;

/** A force at a point, and a moment. It is solved in six components if it has a force along z or a
 * moment about x or y, and otherwise in the plane. A load of zero is valid. */
typedef struct weldic_load {
  double force[3];  /**< along x, y and z; a positive z pulls the part off the weld plane */
  double moment[3]; /**< about x, y and z, in addition to the force's own */
  double point[3];  /**< where the force acts; z is its distance out of the weld plane */
  int32_t origin;   /**< of `point`: WELDIC_FROM_CENTROID, which is 0, or WELDIC_FROM_ORIGIN */
} weldic_load;

/** A group at its nominal strength, when its first element breaks. No code's factor is applied. */
typedef struct weldic_solution {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t iterations;   /**< how many trial movements the solve took */
  double load_factor; /**< the load times this is the nominal strength; infinite for a zero load */
  double capacity;    /**< the size of that force; for a load with no force, of its moment */
  double residual;    /**< the out-of-balance force over the resultant */
  /** The connected part's movement at the centroid, along and about x, y and z. Rotations are in
   * radians. Both are NaN for a zero load. */
  double translation[3], rotation[3];
} weldic_solution;

/** Derivatives of a solve's load factor or of a check's utilization, each in the place of the input
 * that it belongs to. The caller sets the two pointers and the two counts. The derivatives are NaN
 * if the row fails, and for a solve under a zero load. */
typedef struct weldic_gradient {
  weldic_line* lines; /**< receives those by each line's ends and leg; may be null if it has none */
  weldic_arc* arcs;   /**< the same for the arcs; those by an angle are per degree */
  int32_t line_count, arc_count;        /**< must be the group's */
  double force[3], moment[3], point[3]; /**< those by the load's fields */
} weldic_gradient;

/** The element that breaks first, and the point that the connected part turns about. */
typedef struct weldic_fracture {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t weld;         /**< the number of the element's weld; -1 on failure */
  double x, y;          /**< where the element is */
  double angle;         /**< between its movement and the weld's axis: 0 is along, and 90 across */
  double deformation;   /**< the length of that movement */
  double force[3];      /**< per unit length, that the part puts on the weld, along x, y and z */
  double centroid[2];   /**< x and y of the centroid of the throat area */
  /** x and y of the instantaneous centre of the movement in the plane. In a translation it is
   * infinite, or very far off. */
  double centre[2];
} weldic_fracture;

/** A short piece of weld at one point. */
typedef struct weldic_element {
  /** The number of its weld; -1 for no element, whose length is 0 and other numbers NaN. */
  int32_t weld;
  double x, y;        /**< where it is */
  double length;      /**< how much of the weld it stands for */
  double angle;       /**< between its movement and the weld's axis: 0 is along, and 90 across */
  double deformation; /**< the length of that movement */
  double force[3];    /**< per unit length, that the part puts on the weld, along x, y and z */
} weldic_element;

/** What became of a call for elements or stitches. */
typedef struct weldic_element_count {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t count;        /**< how many were written; 0 on failure */
  int32_t needed;       /**< how many there are; 0 on any failure but too little room */
} weldic_element_count;

/** One equilibrium on a load-deformation curve. Its numbers are all NaN if there is none. */
typedef struct weldic_response_point {
  double fraction;    /**< of its ultimate deformation, that the critical element has */
  double load_factor; /**< the load times this is carried */
  double translation[3], rotation[3]; /**< the part's movement, as in weldic_solution */
} weldic_response_point;

/** The landmarks of a load-deformation curve. */
typedef struct weldic_response {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  /** Where the load factor first reaches 1. It is NaN if that is beyond the peak, below a fraction
   * of 1e-6, or within a jump of the curve. */
  weldic_response_point applied;
  weldic_response_point peak;     /**< the greatest load factor */
  weldic_response_point fracture; /**< the end of the curve, which is what weldic_solve gives */
} weldic_response;

/** The stresses that a load causes by the elastic method. */
typedef struct weldic_elastic_solution {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t weld;         /**< the number of the weld that has the peak stress; -1 on failure */
  double x, y;          /**< where that stress acts */
  double peak_stress;   /**< the greatest resultant stress on a throat */
  double peak_force;    /**< the greatest per unit length; with mixed legs, maybe on another weld */
  /** The magnitudes of the stresses on the throat at (x, y): the shears along and across the weld,
   * and the normal stress. They are for a fillet on the side of its line that has the greater
   * shear; the other side swaps the last two. */
  double tau_parallel, tau_perpendicular, sigma_perpendicular;
} weldic_elastic_solution;

/** A joint in shear and bending whose compression zone bears on its support. Its sizes must be
 * above zero, and its yield stresses from 20 to 135 ksi, or 138 to 930 MPa. */
typedef struct weldic_joint {
  int32_t kind;  /**< WELDIC_PLATE, WELDIC_TEE or WELDIC_I_SHAPE */
  int32_t units; /**< WELDIC_KIP_IN, WELDIC_N_MM or WELDIC_KN_MM */
  /** Of the plate, or of the web between the flanges. The length is also that of its two
   * fillets. */
  double length, thickness, leg, yield_stress;
  double fexx; /**< the weld metal's tensile strength: 40 to 150 ksi, or 276 to 1034 MPa */
  /** The tension flange's width, which is the length of its weld; and the thickness, leg and yield
   * stress of both flanges. They are not read for a plate. */
  double flange_width, flange_thickness, flange_leg, flange_yield_stress;
  /** Zero for a tee that has no compression flange. It is not read for a plate. */
  double compression_flange_width;
} weldic_joint;

/** A joint in bearing at its nominal strength. No code's factor is applied. */
typedef struct weldic_bearing_solution {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t iterations;   /**< how many steps the solve took */
  double capacity;      /**< the load along the web at which the first weld breaks */
  double neutral_axis;  /**< its height above the extreme compression fibre */
  /** How far behind the welds the instantaneous centre lies, on the neutral axis. It is infinite
   * with no eccentricity. */
  double centre;
  double bearing_force; /**< the compression on the support, as a positive force */
  /** 1, unless the whole section bears before a weld breaks. The welds then carry this share of
   * their forces at fracture. */
  double weld_share;
  int32_t extrapolated; /**< 1 if the proportions are outside those that Dawe and Kulak tested */
} weldic_bearing_solution;

/** A piece of a bearing joint's weld. */
typedef struct weldic_bearing_element {
  /** WELDIC_WEB or a flange; -1 for no element, whose length is 0 and other numbers NaN. */
  int32_t weld;
  double height;      /**< above the extreme compression fibre */
  double length;      /**< a web element stands for both fillets, so this is twice its depth */
  double angle;       /**< between its movement and its axis: 0 is along, and 90 across */
  double deformation; /**< the length of that movement; NaN where `weld_share` is below 1 */
  /** Its forces per unit length: with the load, and away from the support. */
  double shear, tension;
} weldic_bearing_element;

/** How one line or arc is welded. Zero is the default of every field, and those that its kind does
 * not have must be zero. No length may be negative. */
typedef struct weldic_weld {
  int32_t kind; /**< such as WELDIC_PJP; 0 is a fillet */
  /** Such as WELDIC_GROOVE_J, WELDIC_SMAW and WELDIC_FLAT. They set the throat that a PJP's depth
   * gives. A flare groove has only a process. */
  int32_t groove, process, position;
  /** By default the base metal at a PJP or a flare groove is checked on the throat's area, and on
   * the parts' thicknesses. 1 drops the first. */
  int32_t base_metal_on_thickness;
  double other_leg; /**< a fillet's second leg, measured along its face; 0 if they are equal */
  double angle;     /**< between a fillet's faces, from 60 to 135; 0 is 90 */
  double root_gap;  /**< between the parts, at a fillet's root */
  double spacing;   /**< for stitches, the widest clear gap between them; 0 for a whole weld */
  /** Of a PJP's groove; or of the weld metal in a plug or a slot, where 0 fills the hole. */
  double depth;
  double radius;    /**< of a flare groove's rounded face: twice the wall of a tube */
  double underfill; /**< comes off the throat that a groove's depth or radius gives */
} weldic_weld;

/** The choices for a check or a sizing, which hold for every row. Set `size` and `code`; zero is
 * the default of every other field, and will be of any that is added at the end. */
typedef struct weldic_design {
  uint32_t size; /**< sizeof(weldic_design), as the caller was built */
  /** The most threads for a batch. 0 is one for each core, and 1 keeps to the caller's. */
  int32_t threads;
  const char* code; /**< exactly as weldic_code_name gives it, such as "aisc360-22-lrfd" */
  int32_t method;   /**< WELDIC_USUAL_METHOD, WELDIC_IC_METHOD or WELDIC_ELASTIC_METHOD */
  /** WELDIC_NO drops the extra strength of welds that are loaded across their axis, and for
   * EN 1993-1-8 selects the simplified method. With WELDIC_YES it counts. By default it counts
   * unless a single-sided weld is in tension, as at the end of a rectangular tube. */
  int32_t directional;
  /** WELDIC_YES or WELDIC_NO: whether the reduction for long end-loaded welds applies. By default
   * it does to a straight weld when the force runs within about 45 degrees of it and nearly through
   * the centroid. */
  int32_t end_loaded;
  int32_t reserved; /**< must be zero */
  /** The relative error of the instantaneous centre method, from 1e-10 to 1e-2; 0 is 1e-4. */
  double tolerance;
  /** A national annex's gamma_M2 for EN 1993-1-8, from 1 to 2; 0 is 1.25. Other codes need 0. */
  double partial_factor;
  /** How the welds are made: one for each, with the lines first and padding included, or one for
   * them all. A member with a web may have two, for its flanges and its web. If it is null, they
   * are equal fillets. A code refuses a kind that it does not cover. */
  const weldic_weld* welds;
  int32_t weld_count; /**< the length of that array */
  /** WELDIC_YES or WELDIC_NO: whether the code's allowance for a fillet's ends comes off the
   * lengths that are drawn. By default it does under IS 800 and GB 50017, and not under EN
   * 1993-1-8. The other codes refuse WELDIC_YES. */
  int32_t deduct_ends;
} weldic_design;

/** The end of a member that stands on the weld plane, with its depth along y and its centroid at
 * the origin. Its lengths are in the units of the group that its welds go into. Zero is the default
 * of each field after `radius`. */
typedef struct weldic_member {
  int32_t kind;         /**< such as WELDIC_PROFILE_I_SHAPE */
  double depth;         /**< overall, along y; a round tube's outer diameter */
  double width;         /**< overall, along x; zero for a round tube or a plate */
  double thickness;     /**< of the flanges, or of the whole section; a tube's design thickness */
  double web_thickness; /**< zero but for an I shape, a channel or a tee */
  double radius;        /**< of the roots, or of a rectangular tube's outer corners; else zero */
  /** A sum of the WELDIC_FACE_ constants that are welded; 0 is all. A round tube, and a member on a
   * chord, must have all. A tube's corner is welded where both of its faces are. */
  int32_t faces;
  int32_t one_leg; /**< 1 if sizing must give the flanges and the web the same leg */
  /** The width of what the member stands on, which is the second part: the face of a rectangular
   * tube in a T, Y or cross joint, or the unstiffened flange of an I shape. Zero is no chord,
   * and the other fields of a chord must then be zero too. */
  double chord_width;
  /** Between the two members, from 30 to 90; 0 is 90. Only a rectangular tube may lean. */
  double chord_angle;
  int32_t chord_along_x; /**< 1 if the chord runs along x, and 0 if along y */
  /** The faces that have a PJP or a CJP: the four of the flanges, the two of the web, or all six.
   * Each such flange, web or wall gets one line, along the middle of its thickness. */
  int32_t grooved;
  /** Of a chord that is an I shape; zero for a tube. A welded one's root radius is the leg of its
   * fillets. */
  double chord_web_thickness, chord_root_radius;
} weldic_member;

/** The welds of a member's end. Point a weldic_group at its two arrays. */
typedef struct weldic_fillets {
  const char* message;           /**< the cause of a failure; "" on success */
  weldic_status status;          /**< WELDIC_OK, or the kind of failure */
  int32_t line_count, arc_count; /**< how many of each were laid; 0 on failure */
  weldic_line lines[8];          /**< the flanges' welds, and then the web's */
  weldic_arc arcs[4];            /**< a round tube's ring, or a rectangular tube's corners */
} weldic_fillets;

/** One of the two parts that the welds join, in the group's units. Zero or null means "not given",
 * and a limit state that needs such a value is listed as not checked. NaN is refused.
 *
 * EN 1993-1-8 needs at least one part, and each must have a tensile strength, and a grade or a
 * correlation factor. */
typedef struct weldic_part {
  double thickness; /**< where the welds meet it */
  /** From 20 to 135 ksi, or 138 to 930 MPa. The first may not exceed the second. */
  double yield_stress, tensile_strength;
  double correlation_factor; /**< EN 1993-1-8's beta_w, from 0.8 to 1.5, in place of `grade` */
  /** In place of `thickness`, one above zero for each weld of the group, with the lines first and
   * padding included. */
  const double* thickness_by_weld;
  int32_t thickness_count; /**< the length of that array */
  int32_t joint;           /**< how the welds meet it, such as WELDIC_EDGE_JOINT */
  /** How many lines of weld load the same thickness. By default 1 for an edge or a face, else 2. */
  int32_t fillets;
  int32_t grade; /**< for EN 1993-1-8, such as WELDIC_S355 */
  /** For the first part: what weldic_around was given, which then says its thicknesses, its joint
   * and its fillets. A load's point is then always measured from the member's axis. */
  const weldic_member* member;
} weldic_part;

/** The parts of one row of a batch. */
typedef struct weldic_parts {
  const weldic_part* items; /**< may be null if the count is 0 */
  int32_t count;            /**< 0, 1 or 2 */
} weldic_parts;

/** The load combinations that one size must serve. */
typedef struct weldic_combinations {
  const weldic_load* items; /**< each is a required strength */
  int32_t count;            /**< 1 or more; the rows of a batch may differ */
} weldic_combinations;

/** Some limit states. */
typedef struct weldic_limits {
  int32_t count;     /**< how many */
  int16_t items[32]; /**< WELDIC_LIMIT_ constants in rising order, and then WELDIC_LIMIT_NONE */
} weldic_limits;

/** What a design code says of one group under one load. A weld that is too weak has a verdict, so
 * its status is WELDIC_OK: read `passed`, and then `not_checked`. */
typedef struct weldic_verdict {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t passed; /**< 1 if all that was checked passes; 0 if not, or if there is no verdict */
  /** The greatest demand over available strength, which passes up to 1. A detailing limit counts
   * only if it is broken. */
  double utilization;
  /** The size of this load that the weld metal can carry, with the code's factor: a force, or a
   * moment if it has no force. The parts may carry less. It is infinite for a zero load. */
  double available;
  int32_t governing;         /**< the WELDIC_LIMIT_ constant that has that utilization */
  weldic_limits not_checked; /**< what `passed` does not speak for */
} weldic_verdict;

/** What stands in the way of every size. */
typedef struct weldic_obstacle {
  int32_t kind;             /**< a WELDIC_OBSTACLE_ constant */
  int32_t limit;            /**< the WELDIC_LIMIT_ constant that fails, or WELDIC_LIMIT_NONE */
  const char* clause;       /**< its standard and clause, or "" */
  double demand, available; /**< two numbers in the same unit, which the kind explains */
} weldic_obstacle;

/** The one leg for a group's fillets and throat for its grooves, or a member's two sizes. */
typedef struct weldic_sizing {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t found;        /**< 1 if there is a size that passes; otherwise 0, and every size is NaN */
  double required_leg;  /**< the exact least leg */
  double leg;           /**< the least shop size that passes: a multiple of 1/16 in or 1 mm */
  int32_t governing;    /**< what sets it, such as WELDIC_LIMIT_WELD_METAL */
  /** From 0, the load that needs the most, or the first with no answer; -1 if none was tried. */
  int32_t combination;
  weldic_obstacle obstacle;  /**< for WELDIC_NOTHING_PASSES, the reason */
  weldic_limits not_checked; /**< what the size takes no account of */
  /** The exact and the shop size on a member's web; the two above are then its flanges'. Any other
   * group repeats those. */
  double required_web_leg, web_leg;
  /** The exact and the shop throat of the PJP and flare grooves; NaN if there are none. Where no
   * fillet is sized, and on a member's flanges or web, the legs above stand for their throats. */
  double required_throat, throat;
} weldic_sizing;

/** A handle to the limit states of one check. It never changes, so threads may share it. */
typedef struct weldic_limit_states weldic_limit_states;

/** A symbol of a formula, and its value. */
typedef struct weldic_term {
  const char* symbol; /**< such as "F_u" */
  double value;       /**< in the group's units */
} weldic_term;

/** One way to fail, or one detailing limit, with its working. Its text and terms last until its
 * handle is freed. No text is null. */
typedef struct weldic_limit_state {
  const char* message;  /**< the cause of a failure; "" on success */
  weldic_status status; /**< WELDIC_OK, or the kind of failure */
  int32_t limit;        /**< a WELDIC_LIMIT_ constant */
  int32_t checked;      /**< 1 if it was; otherwise the numbers are NaN, and `note` says why */
  int32_t term_count;   /**< the length of `terms` */
  /** What is required and what is available, both in `unit`; and the first over the second. */
  double demand, available, utilization;
  const char* name;         /**< such as "weld metal" */
  const char* clause;       /**< the standard, and its clause or table */
  const char* rule;         /**< which of the clause's rules gave the strength, if it has several */
  const char* unit;         /**< such as "kip/in"; "" if it has none, or was not checked */
  const char* formula;      /**< of `available`, with the symbol of each term in braces */
  const char* note;         /**< whole sentences, or "" */
  const weldic_term* terms; /**< the formula's, and any others that explain the demand */
  int32_t second_hand; /**< 1 if it rests on a provision that was not read in the standard itself */
} weldic_limit_state;

/** The library's own WELDIC_VERSION, which may differ from this header's. */
WELDIC_API const char* weldic_version(void);
/** The library's own WELDIC_ABI_VERSION. A program can use the library if it equals the
 * header's. */
WELDIC_API int32_t weldic_abi_version(void);

/** The vector instructions in use: "avx512", "avx2", "neon" or "scalar". It is "" if the
 * environment variable WELDIC_ISA, which forces one, names one that is not available. */
WELDIC_API const char* weldic_instruction_set(void);

/** What a status means, even an unknown one. A result's own message is more exact. */
WELDIC_API const char* weldic_status_message(weldic_status status);

/** The name of each design code, from index 0 up; "" for any other index. */
WELDIC_API const char* weldic_code_name(int32_t index);

/** The name of a WELDIC_LIMIT_ constant, such as "weld metal"; "" for WELDIC_LIMIT_NONE or an
 * unknown value. */
WELDIC_API const char* weldic_limit_name(int32_t limit);

/** Fills `options` with the defaults. `size` must be sizeof(weldic_options); otherwise it writes
 * nothing, and returns WELDIC_BAD_STRUCT_SIZE. */
WELDIC_API weldic_status weldic_default_options(weldic_options* options, uint32_t size);

/* The analyses. They apply no code, and take every weld as an equal fillet. In each, `options` may
 * be null for the defaults. */

/** Finds a group's nominal strength under a load, by the instantaneous centre method.
 *
 * It fills `solution`, and also `gradient` with the load factor's derivatives unless that is null.
 * A valid call can still give WELDIC_CANNOT_RESIST or WELDIC_NOT_CONVERGED. */
WELDIC_API weldic_status weldic_solve(const weldic_group* group, const weldic_load* load,
                                      const weldic_options* options, weldic_solution* solution,
                                      weldic_gradient* gradient);
/** weldic_solve for `rows` rows, several times quicker for each and with the same bits.
 *
 * `group_count` and `load_count` are each `rows` or 1. `solutions` has `rows` items, and so has
 * `gradients` unless it is null. */
WELDIC_API weldic_status weldic_solve_batch(const weldic_group* groups, int64_t group_count,
                                            const weldic_load* loads, int64_t load_count,
                                            const weldic_options* options,
                                            weldic_solution* solutions, weldic_gradient* gradients,
                                            int64_t rows);

/** Fills `fracture` with a solution's critical element and instantaneous centre.
 *
 * Give it the group and the options that gave the solution. A solution that failed, or is for a
 * zero load, gives WELDIC_INVALID_INPUT. */
WELDIC_API weldic_status weldic_find_fracture(const weldic_group* group,
                                              const weldic_solution* solution,
                                              const weldic_options* options,
                                              weldic_fracture* fracture);

/** The same for all the elements, weld by weld. Their forces times their lengths add up to the load
 * at the nominal strength.
 *
 * `elements` has `room` items, and the spare ones are set to hold no element. With a null pointer
 * and no room, the call only sets `count->needed`. Otherwise too little room is WELDIC_BAD_COUNT,
 * which sets that too. */
WELDIC_API weldic_status weldic_find_elements(const weldic_group* group,
                                              const weldic_solution* solution,
                                              const weldic_options* options,
                                              weldic_element_count* count, weldic_element* elements,
                                              int32_t room);

/** Follows a group as the load grows in proportion, up to its first fracture.
 *
 * It fills `response`, and `curve` with a point for each of `fractions`. Those are shares of the
 * critical element's ultimate deformation: 0, or from 1e-6 to 1. Both arrays have `points` items,
 * and may be null if that is 0. If any equilibrium fails, the call fails and every point is NaN. */
WELDIC_API weldic_status weldic_find_response(const weldic_group* group, const weldic_load* load,
                                              const double* fractions,
                                              const weldic_options* options,
                                              weldic_response* response,
                                              weldic_response_point* curve, int32_t points);

/** Fills `solution` with the peak stress that a load causes, by the elastic vector method. A valid
 * call can still give WELDIC_CANNOT_RESIST. */
WELDIC_API weldic_status weldic_elastic(const weldic_group* group, const weldic_load* load,
                                        const weldic_options* options,
                                        weldic_elastic_solution* solution);
/** weldic_elastic for `rows` rows. `group_count` and `load_count` are each `rows` or 1. */
WELDIC_API weldic_status weldic_elastic_batch(const weldic_group* groups, int64_t group_count,
                                              const weldic_load* loads, int64_t load_count,
                                              const weldic_options* options,
                                              weldic_elastic_solution* solutions, int64_t rows);

/** Fills `solution` with the nominal strength of a joint in bearing, by Dawe and Kulak's method.
 *
 * The load runs along the web, at the distance `eccentricity` from the welds' plane. That is zero
 * or more, but noise below zero by up to 0.1% of the length counts as zero. A valid call can still
 * give WELDIC_NOT_CONVERGED. */
WELDIC_API weldic_status weldic_bearing(const weldic_joint* joint, double eccentricity,
                                        const weldic_options* options,
                                        weldic_bearing_solution* solution);
/** weldic_bearing for `rows` rows, several times quicker for each and with the same bits.
 * `joint_count` and `eccentricity_count` are each `rows` or 1. */
WELDIC_API weldic_status weldic_bearing_batch(const weldic_joint* joints, int64_t joint_count,
                                              const double* eccentricities,
                                              int64_t eccentricity_count,
                                              const weldic_options* options,
                                              weldic_bearing_solution* solutions, int64_t rows);

/** Solves a joint in bearing, and gives its elements from the bottom up. Their shears times their
 * lengths add up to the capacity, and their tensions times their lengths to the bearing force.
 *
 * `count`, `elements` and `room` are as for weldic_find_elements. */
WELDIC_API weldic_status weldic_bearing_elements(const weldic_joint* joint, double eccentricity,
                                                 const weldic_options* options,
                                                 weldic_element_count* count,
                                                 weldic_bearing_element* elements, int32_t room);

/* Design. A load is the required strength: factored, or at service level for the ASD codes. For no
 * parts, give a null pointer and a count of 0. */

/** Fills `fillets` with welds along a member's faces, clear of its root radii and not round its
 * toes.
 *
 * `leg` must be above zero, even for a CJP, which takes its thickness from the member. `web_leg` is
 * for the web of an I shape, a channel or a tee, where 0 is `leg`; for other sections it must be 0.
 * To check or size the welds, give the same member to the first part. */
WELDIC_API weldic_status weldic_around(const weldic_member* member, double leg, double web_leg,
                                       weldic_fillets* fillets);

/** Lays an intermittent fillet along a line: as many whole stitches of `length` as fit, `pitch`
 * apart from middle to middle, and centred on the line. `length` must be under the pitch and within
 * the line.
 *
 * `count`, `stitches` and `room` are as for weldic_find_elements, and the spare items become
 * padding. To check the stitches, give them a weldic_weld whose spacing is pitch - length. */
WELDIC_API weldic_status weldic_stitch_line(const weldic_line* line, double length, double pitch,
                                            weldic_element_count* count, weldic_line* stitches,
                                            int32_t room);
/** The same along an arc, with `length` and `pitch` measured round it. On a whole ring, the spacing
 * to give is the gap that closes it, which is the widest. */
WELDIC_API weldic_status weldic_stitch_arc(const weldic_arc* arc, double length, double pitch,
                                           weldic_element_count* count, weldic_arc* stitches,
                                           int32_t room);

/** Checks a group and up to two parts against a design code, and fills `verdict`. It returns
 * WELDIC_OK whether they pass or not.
 *
 * `gradient` may be null. It takes the derivatives of the greatest utilization among the strengths,
 * which is the verdict's unless a detailing limit is broken. With a gradient, a group of over 1,000
 * welds is WELDIC_INVALID_INPUT. */
WELDIC_API weldic_status weldic_check(const weldic_group* group, const weldic_load* load,
                                      const weldic_part* parts, int32_t part_count,
                                      const weldic_design* design, weldic_verdict* verdict,
                                      weldic_gradient* gradient);
/** weldic_check for `rows` rows, with the same bits. It is the quick way to run many load cases.
 *
 * Each count is `rows` or 1, and `parts` may be null with a count of 0. `verdicts` has `rows`
 * items, and so has `gradients` unless it is null. */
WELDIC_API weldic_status weldic_check_batch(const weldic_group* groups, int64_t group_count,
                                            const weldic_load* loads, int64_t load_count,
                                            const weldic_parts* parts, int64_t parts_count,
                                            const weldic_design* design, weldic_verdict* verdicts,
                                            weldic_gradient* gradients, int64_t rows);

/** Fills `sizing` with the least leg and throat that pass under all of one or more loads. If there
 * is none, it returns WELDIC_NOTHING_PASSES.
 *
 * The group's own sizes are ignored, and so are a PJP's depth and groove. Unequal legs keep their
 * proportion, and a CJP, a plug or a slot stays as it is. */
WELDIC_API weldic_status weldic_size(const weldic_group* group, const weldic_load* loads,
                                     int32_t load_count, const weldic_part* parts,
                                     int32_t part_count, const weldic_design* design,
                                     weldic_sizing* sizing);
/** weldic_size for `rows` rows, each with its own load combinations. Each count is `rows` or 1, and
 * `parts` may be null with a count of 0. */
WELDIC_API weldic_status weldic_size_batch(const weldic_group* groups, int64_t group_count,
                                           const weldic_combinations* combinations,
                                           int64_t combinations_count, const weldic_parts* parts,
                                           int64_t parts_count, const weldic_design* design,
                                           weldic_sizing* sizings, int64_t rows);

/** A weldic_check that also gives the working. It sets `*states` to a handle, which the caller
 * frees with weldic_free_limit_states; or to null if there is no verdict. */
WELDIC_API weldic_status weldic_explain(const weldic_group* group, const weldic_load* load,
                                        const weldic_part* parts, int32_t part_count,
                                        const weldic_design* design, weldic_verdict* verdict,
                                        weldic_limit_states** states);
/** How many limit states a handle has, checked or not; 0 for a null handle. */
WELDIC_API int32_t weldic_limit_state_count(const weldic_limit_states* states);
/** Fills `state` with one of them. From index 0 they are the weld metal's, the base metal's and
 * then the detailing limits. An index beyond them is WELDIC_BAD_COUNT. */
WELDIC_API weldic_status weldic_get_limit_state(const weldic_limit_states* states, int32_t index,
                                                weldic_limit_state* state);
/** Frees a handle, with the text and terms of its limit states. It does nothing for a null
 * handle. */
WELDIC_API void weldic_free_limit_states(weldic_limit_states* states);

#ifdef __cplusplus
}
#endif

#endif
