// A million integer steps and procedure calls.
proc step(int total, int k) { return((total + 3 * k) mod 1000003); }
int total;
for (int k = 1; k <= 1000000; k++) { total = step(total, k); }
total;
quit;
