int a;
(* outer (* inner *)
print(a);
