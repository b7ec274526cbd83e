void f(void)
{
  x = table[first + 1 +
  second * 2];
}
