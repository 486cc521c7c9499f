! AISC Design Example II.A-26 from Fortran 2008: its strength, its check and its leg, and then a
! batch.

! These mirror weldic.h, field for field. A field that is left out starts at zero, as it does in C.
module weldic
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int32_t), parameter :: weldic_ok = 0, weldic_kip_in = 1

  type, bind(c) :: weldic_line
    real(c_double) :: x1, y1, x2, y2, leg
  end type

  type, bind(c) :: weldic_group
    type(c_ptr) :: lines = c_null_ptr, arcs = c_null_ptr
    integer(c_int32_t) :: line_count = 0, arc_count = 0
    real(c_double) :: fexx
    integer(c_int32_t) :: units
  end type

  type, bind(c) :: weldic_load
    real(c_double) :: force(3) = 0, moment(3) = 0, point(3) = 0
    integer(c_int32_t) :: origin = 0
  end type

  type, bind(c) :: weldic_design
    integer(c_int32_t) :: size, threads = 0
    type(c_ptr) :: code
    integer(c_int32_t) :: method = 0, directional = 0, end_loaded = 0, reserved = 0
    real(c_double) :: tolerance = 0, partial_factor = 0
    type(c_ptr) :: welds = c_null_ptr
    integer(c_int32_t) :: weld_count = 0, deduct_ends = 0
  end type

  type, bind(c) :: weldic_solution
    type(c_ptr) :: message
    integer(c_int32_t) :: status, iterations
    real(c_double) :: load_factor, capacity, residual, translation(3), rotation(3)
  end type

  type, bind(c) :: weldic_limits
    integer(c_int32_t) :: count
    integer(c_int16_t) :: items(32)
  end type

  type, bind(c) :: weldic_verdict
    type(c_ptr) :: message
    integer(c_int32_t) :: status, passed
    real(c_double) :: utilization, available
    integer(c_int32_t) :: governing
    type(weldic_limits) :: not_checked
  end type

  type, bind(c) :: weldic_obstacle
    integer(c_int32_t) :: kind, limit
    type(c_ptr) :: clause
    real(c_double) :: demand, available
  end type

  type, bind(c) :: weldic_sizing
    type(c_ptr) :: message
    integer(c_int32_t) :: status, found
    real(c_double) :: required_leg, leg
    integer(c_int32_t) :: governing, combination
    type(weldic_obstacle) :: obstacle
    type(weldic_limits) :: not_checked
    real(c_double) :: required_web_leg, web_leg, required_throat, throat
  end type

  ! A pointer that may be null is passed by value: give c_null_ptr, or c_loc of a target.
  interface
    integer(c_int32_t) function weldic_solve(group, load, options, solution, gradient) bind(c)
      import
      type(weldic_group), intent(in) :: group
      type(weldic_load), intent(in) :: load
      type(c_ptr), value :: options, gradient
      type(weldic_solution), intent(out) :: solution
    end function

    integer(c_int32_t) function weldic_check(group, load, parts, part_count, design, verdict, &
                                             gradient) bind(c)
      import
      type(weldic_group), intent(in) :: group
      type(weldic_load), intent(in) :: load
      type(c_ptr), value :: parts, gradient
      integer(c_int32_t), value :: part_count
      type(weldic_design), intent(in) :: design
      type(weldic_verdict), intent(out) :: verdict
    end function

    integer(c_int32_t) function weldic_check_batch(groups, group_count, loads, load_count, parts, &
                                                   parts_count, design, verdicts, gradients, rows) &
      bind(c)
      import
      type(weldic_group), intent(in) :: groups(*)
      type(weldic_load), intent(in) :: loads(*)
      type(c_ptr), value :: parts, gradients
      integer(c_int64_t), value :: group_count, load_count, parts_count, rows
      type(weldic_design), intent(in) :: design
      type(weldic_verdict), intent(out) :: verdicts(*)
    end function

    integer(c_int32_t) function weldic_size(group, loads, load_count, parts, part_count, design, &
                                            sizing) bind(c)
      import
      type(weldic_group), intent(in) :: group
      type(weldic_load), intent(in) :: loads(*)
      type(c_ptr), value :: parts
      integer(c_int32_t), value :: load_count, part_count
      type(weldic_design), intent(in) :: design
      type(weldic_sizing), intent(out) :: sizing
    end function

    type(c_ptr) function weldic_limit_name(limit) bind(c)
      import
      integer(c_int32_t), value :: limit
    end function

    integer(c_size_t) function strlen(string) bind(c)
      import
      type(c_ptr), value :: string
    end function
  end interface

contains

  ! A copy of a message or a name. The original belongs to the library.
  function weldic_text(string) result(text)
    type(c_ptr), intent(in) :: string
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)

    call c_f_pointer(string, letters, [strlen(string)])
    allocate (character(size(letters)) :: text)
    text = transfer(letters, text)
  end function
end module

program bracket
  use, intrinsic :: iso_fortran_env, only: error_unit
  use weldic
  implicit none

  real(c_double), parameter :: leg = 0.375d0
  type(c_ptr), parameter :: none = c_null_ptr
  ! The group and the design point to these, so they are targets. C's text ends in a null.
  type(weldic_line), target :: lines(3)
  character(32, c_char), target :: code = "aisc360-22-lrfd"//c_null_char

  type(weldic_group) :: group
  type(weldic_load) :: load, cases(2)
  type(weldic_design) :: design
  type(weldic_solution) :: solution
  type(weldic_verdict) :: verdict, verdicts(2)
  type(weldic_sizing) :: sizing
  integer(c_int32_t) :: status
  integer(c_int64_t) :: rows
  integer :: i

  ! x1, y1, x2, y2 and the leg: a channel 10 in deep and 5 in wide.
  lines = [weldic_line(0, 0, 0, 10, leg), weldic_line(0, 0, 5, 0, leg), &
           weldic_line(0, 10, 5, 10, leg)]
  group = weldic_group(lines=c_loc(lines), line_count=size(lines), fexx=70, units=weldic_kip_in)
  load = weldic_load(force=[0d0, -60d0, 0d0], point=[8.75d0, 0d0, 0d0])
  design = weldic_design(size=int(c_sizeof(design), c_int32_t), code=c_loc(code))

  status = weldic_solve(group, load, none, solution, none)
  call require(status, solution%message)
  status = weldic_check(group, load, none, 0, design, verdict, none)
  call require(status, verdict%message)
  status = weldic_size(group, [load], 1, none, 0, design, sizing)
  call require(status, sizing%message)

  print "(a, f0.1, a)", "Example II.A-26: Rn = ", solution%capacity, " kips"
  print "(3a, f5.3)", "It ", trim(merge("passes", "fails ", verdict%passed == 1)), &
    ": utilization ", verdict%utilization
  print "(a, f6.4, a)", "The least leg is ", sizing%leg, " in"
  do i = 1, verdict%not_checked%count
    print "(2a)", "Not checked: ", &
      weldic_text(weldic_limit_name(int(verdict%not_checked%items(i), c_int32_t)))
  end do

  cases = [weldic_load(force=[25d0, -45d0, 0d0], point=[8.75d0, 0d0, 0d0]), &
           weldic_load(force=[0d0, -60d0, 10d0], point=[8.75d0, 0d0, 2d0])]
  rows = size(cases)
  status = weldic_check_batch([group], 1_c_int64_t, cases, rows, none, 0_c_int64_t, design, &
                              verdicts, none, rows)
  ! A bad row does not stop the others, so each has its own message.
  do i = 1, size(verdicts)
    print "(a, i0, a, f5.3, 1x, a)", "Case ", i, ": utilization ", verdicts(i)%utilization, &
      weldic_text(verdicts(i)%message)
  end do
  if (status /= weldic_ok) stop 1

contains

  subroutine require(outcome, message)
    integer(c_int32_t), intent(in) :: outcome
    type(c_ptr), intent(in) :: message

    if (outcome == weldic_ok) return
    write (error_unit, "(a)") weldic_text(message)
    stop 1
  end subroutine
end program
