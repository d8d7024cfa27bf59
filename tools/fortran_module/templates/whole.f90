! The whole library.
module swallowtail
$uses
  implicit none
end module swallowtail
