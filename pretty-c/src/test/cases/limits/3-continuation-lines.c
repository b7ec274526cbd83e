void f(void){
total=first+
second;
call(first,
inner(second,
third),
fourth);
call(
first);
}
