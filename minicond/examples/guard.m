(* The branch that is not taken is parsed and checked, but not executed. *)
int sweets = 17, children = 0;

if children > 0 then print(sweets / children, " each\n") else print("nobody to share with\n");

children = 5;
if children > 0 then print(sweets / children, " each\n") else print("nobody to share with\n");
