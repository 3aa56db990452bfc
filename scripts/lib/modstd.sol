// Singular's names for modular methods. polysol's own engine chooses those by itself, and these results are monic.

proc modStd(def I, list #)
"`std`, with monic elements."
{
  def basis = normalize(std(I));
  attrib(basis, "isSB", 1);
  return(basis);
}
example { ring r = 0,(x,y),dp; modStd(ideal(2x2-y, 3xy-1)); }

proc modGB(string method, def I, list #)
"`modStd`, whatever the method."
{
  return(modStd(I));
}
example { ring r = 0,(x,y),dp; modGB("std", ideal(2x2-y, 3xy-1)); }

proc modSyz(def I)
"`syz`, with monic generators."
{
  return(normalize(syz(I)));
}
example { ring r = 0,(x,y),dp; modSyz(ideal(2x, 3y)); }

proc modIntersect(def I, def J)
"`intersect`, with monic generators."
{
  return(normalize(intersect(I, J)));
}
example { ring r = 0,(x,y),dp; modIntersect(ideal(2x-1), ideal(y)); }
