void bodies(void)
{
  if (a)
    for (;;)
      while (b)
        if (c)
          one();
        else
          two();
  else if (d) {
    three();
  } else if (e) four();
  else
    five();

  if (a)
    do
      step();
    while (more());
  else
    do {
      step();
    } while (0);

  while (*p++);
  while (*p++)
    ;
  while (busy()) {}
  for (i = 0;; i++) if (done(i)) {
    break;
  }

  if (first &&
      (second ||
       third))
  /* about the block */
  {
    total = first +
      second;
    report(
      total,
      nested(1,
             2)
    );
  }
  /* about the else */
  else
    /* about the body */
    return
      0;
  {
    int scoped;
    /* about the end */
  }
}

int labels(int c)
{
  switch (c) {
    /* about the first case */
    case 1:
    case 'a' ... 'z':
      c++;
      /* falls through */
    case A ? 2 : 3: c--; break;
    /* about the next case */
    case -4: {
      switch (c)
      {
        default:
          goto again;
      }
    }
    case 5:
    {
      break;
    }
    OPCODE(six):
      break;
    default: ;
  }
again:
  if (c) {
  inner:
    c--;
  }
  return c;
}
