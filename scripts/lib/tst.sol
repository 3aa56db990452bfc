// What the scripts of Singular's regression suite call. Its reports on the machine, the memory and the time are left out.

proc tst_init()  // qring: unaffected
"Does nothing. Singular describes the machine here."
{
}
example { tst_init(); "first result"; }

proc tst_status(list #)  // qring: unaffected
"Does nothing, and an int is accepted. Singular reports its memory and time here."
{
  expectOneEach(#, "int");
}
example { "last result"; tst_status(1); }

proc tst_ignore(def value, list #)  // qring: as written
"Prints a value on a line that a comparison of outputs passes over, after any keyword."
{
  atMost(#, 1);
  if (size(#) > 0) { "// tst_ignore:" + #[1] + " :: " + string(value); }
  else { "// tst_ignore: " + string(value); }
}
example { tst_ignore(timer - timer, "time"); }
