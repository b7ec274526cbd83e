void f(void)
{
/* in column 1 */
        /* indented like code */
a();// trailing
a_call_that_is_longer_than_the_comment_column();      /* just after */
      /*
       * Lined up, so it stays.
       */
b();        /* lined up,
               so it stays */
         /* Not lined up,
so it moves. */
}
