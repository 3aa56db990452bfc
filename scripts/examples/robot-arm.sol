// A planar arm with links of lengths 2 and 1 reaches for the point (2, 1.5).
// The unknowns are the cosine and the sine of each link's direction.
ring r = 0,(c1,s1,c2,s2),dp;
ideal arm =
  2*c1 + c2 - 2,
  2*s1 + s2 - 1.5,
  c1^2 + s1^2 - 1,
  c2^2 + s2^2 - 1;

"Elbow up and elbow down:";
solve(arm);

"";
"At full stretch, towards (3, 0), the two postures merge:";
arm[1] = 2*c1 + c2 - 3;
arm[2] = 2*s1 + s2;
solve(arm);
