(* Seconds as hours, minutes and seconds. The quotients are wanted more than once. *)
int time = 4 * 60 * 60 + 7 * 60 + 39;

print(time / (60 * 60), " h ");
print(time / 60 - time / (60 * 60) * 60, " min ");
print(time - time / 60 * 60, " s\n");
