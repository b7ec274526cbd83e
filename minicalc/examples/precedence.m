(* Each line shows one thing that the shape of the grammar decides. *)
print("2 + 3 * 4   = ", 2 + 3 * 4, "\t(* binds tighter than +)\n");
print("10 - 4 - 3  = ", 10 - 4 - 3, "\t(- groups to the left)\n");
print("2 ** 3 ** 2 = ", 2 ** 3 ** 2, "\t(** groups to the right)\n");
print("-2 ** 2     = ", -2 ** 2, "\t(** binds tighter than a sign)\n");
print("-7 / 2      = ", -7 / 2, "\t(/ truncates towards zero)\n");
