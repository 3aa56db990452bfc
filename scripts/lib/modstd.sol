// Singular's names for modular methods. polysol's own engine chooses those by itself, and these results are monic.

proc modStd(def I, list #)  // qring: modulo
"`std`, with monic elements. A second argument 1 asks for a proof, as `option(certify)` does; 0 is accepted and changes nothing."
{
  expectOneEach(#, "int");
  string method = "modstd";
  if (optional(#, 1, 0) != 0) { method = "certify"; }
  def basis = normalize(std(I, method));
  attrib(basis, "isSB", 1);
  return(basis);
}
example { ring r = 0,(x,y),dp; modStd(ideal(2x2-y, 3xy-1)); }

proc modGB(string method, def I, list #)  // qring: modulo
"`modStd`, after Singular's name of a method, which is accepted and changes nothing."
{
  if (not find(" std slimgb sba ", " " + method + " ")) { ERROR("the methods are \"std\", \"slimgb\" and \"sba\""); }
  return(modStd(I, #));
}
example { ring r = 0,(x,y),dp; modGB("std", ideal(2x2-y, 3xy-1)); }

proc modSyz(def I)  // qring: modulo
"`syz`, with monic generators."
{
  return(normalize(syz(I)));
}
example { ring r = 0,(x,y),dp; modSyz(ideal(2x, 3y)); }

proc modIntersect(def I, def J)  // qring: modulo
"`intersect`, with monic generators."
{
  return(normalize(intersect(I, J)));
}
example { ring r = 0,(x,y),dp; modIntersect(ideal(2x-1), ideal(y)); }
