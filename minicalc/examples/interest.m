(* Three years of compound interest, in pence so that integers will do. *)
int balance = 1_000_00, rate = 4;

balance = balance + balance * rate / 100;
print("after one year:    ", balance, "p\n");
balance = balance + balance * rate / 100;
print("after two years:   ", balance, "p\n");
balance = balance + balance * rate / 100;
print("after three years: ", balance, "p\n");

print("in one step:       ", 1_000_00 * (100 + rate) ** 3 / 100 ** 3, "p\n");
