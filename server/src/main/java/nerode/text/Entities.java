package nerode.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTML 4's character entities, which are also Graphviz's. */
public final class Entities {
  public static final String PATTERN =
      "&(#[xX]\\p{XDigit}{1,6}|#\\d{1,7}|[A-Za-z][A-Za-z0-9]{1,9});";
  private static final Pattern ANY = Pattern.compile(PATTERN);
  private static final Map<String, Integer> NAMED = new HashMap<>();

  static {
    // A number in hexadecimal starts a run of consecutive characters, and a dash skips one.
    String runs =
        """
        22 quot 26 amp apos 3C lt - gt A0 nbsp iexcl cent pound curren yen brvbar sect uml copy
        ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm
        raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
        Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde
        Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde
        auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
        ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
        152 OElig oelig 160 Scaron scaron 178 Yuml 192 fnof 2C6 circ 2DC tilde
        391 Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi
        Rho - Sigma Tau Upsilon Phi Chi Psi Omega 3B1 alpha beta gamma delta epsilon zeta eta
        theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega
        3D1 thetasym upsih 3D6 piv 2002 ensp emsp 2009 thinsp 200C zwnj zwj lrm rlm 2013 ndash
        mdash 2018 lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull 2026 hellip
        2030 permil - prime Prime 2039 lsaquo rsaquo 203E oline 2044 frasl 20AC euro 2111 image
        2118 weierp 211C real 2122 trade 2135 alefsym 2190 larr uarr rarr darr harr 21B5 crarr
        21D0 lArr uArr rArr dArr hArr 2200 forall - part exist - empty - nabla isin notin - ni
        220F prod - sum minus 2217 lowast 221A radic 221D prop infin - ang 2227 and or cap cup int
        2234 there4 223C sim 2245 cong 2248 asymp 2260 ne equiv 2264 le ge 2282 sub sup nsub -
        sube supe 2295 oplus - otimes 22A5 perp 22C5 sdot 2308 lceil rceil lfloor rfloor 2329 lang
        rang 25CA loz 2660 spades 2663 clubs - hearts diams
        """;
    int next = 0;
    for (String word : runs.strip().split("\\s+", -1)) {
      if (word.matches("[0-9A-F]+")) {
        next = Integer.parseInt(word, 16);
      } else {
        NAMED.put(word, next++);
      }
    }
  }

  private Entities() {}

  /** What is no entity stays as it is. */
  public static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ANY.matcher(text).replaceAll(match -> Matcher.quoteReplacement(character(match.group())));
  }

  private static String character(String entity) {
    String name = entity.substring(1, entity.length() - 1);
    int c = codePoint(name);
    return Character.isValidCodePoint(c) ? Character.toString(c) : entity;
  }

  private static int codePoint(String name) {
    if (name.regionMatches(true, 0, "#x", 0, 2)) {
      return Integer.parseInt(name.substring(2), 16);
    }
    return name.startsWith("#")
        ? Integer.parseInt(name.substring(1))
        : NAMED.getOrDefault(name, -1);
  }
}
