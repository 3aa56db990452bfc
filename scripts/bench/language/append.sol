// Each way to append to an ideal or a list, n times. The time should grow as n does.
int n = 5000;
ring r = 32003,(x,y),dp;
ideal byComma, byIndex, bySum;
list byPlus, byPlace, byInsert, inFront;
for (int k = 1; k <= n; k++) {
  byComma = byComma, x^k;
  byIndex[size(byIndex) + 1] = x^k;
  bySum = bySum + (x^k + y);
  byPlus = byPlus + list(k);
  byPlace[size(byPlace) + 1] = x^k;
  byInsert = insert(byInsert, k, size(byInsert));
  inFront = insert(inFront, k);
}
size(byComma), size(byIndex), size(bySum), size(byPlus), size(byPlace), size(byInsert);
quit;
