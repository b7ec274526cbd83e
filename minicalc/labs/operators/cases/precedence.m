(* Each line would print something else if its two operators changed places in the table. *)
print(1 || 0 && 0, "\n");
print(0 && 0 | 1, "\n");
print(1 | 1 ^ 1, "\n");
print(1 ^ 1 & 0, "\n");
print(1 & 1 << 1, "\n");
print(1 << 1 + 1, "\n");
print(!0 * 5, "\n");
print(~2 ** 2, "\n");
