void f(void)
{
  char * line[WIDTH + 1];
  int t[2 * N] = {[N - 1] = N-1};
}
