package yure.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A place's name, made ready for comparing.
 *
 * @param exact without case, width, spaces, hyphens or macrons
 * @param loose the same for all the common ways of writing the name
 */
record Spelling(String exact, String loose) {
    private static final Pattern IGNORED = Pattern.compile("[\\s\\u0300-\\u036F-]");
    private static final Pattern PUNCTUATION = Pattern.compile("[,.'’()・、‐]");

    /** Pairs of a variant and the form that stands for it. */
    private static final String VARIANTS = "龍竜竈釜竃釜檜桧條条曾曽惠恵諫諌﨑崎嵜崎髙高邊辺邉辺嶋島嶌島檮梼澤沢濱浜濵浜國国廣広櫻桜瀧滝德徳藏蔵舘館冨富鷗鴎鰺鯵"
            + "眞真萬万會会關関驒騨蘂蕊螢蛍淵渕槇槙篭籠莊荘龜亀豐豊榮栄靜静黑黒橫横繩縄兒児與与壽寿鹽塩ぁあぃいぅうぇえぉおっつゃやゅゆょよゕかゖけぢじづず";

    /** The ga of 龍ケ崎 and the no of 一関 are written in several ways, or not at all. */
    private static final Pattern PARTICLE = Pattern.compile("(?<=\\p{IsHan})[けがかの之乃](?=\\p{IsHan}|$)");

    private static final Pattern LONG_VOWEL = Pattern.compile("(?<=o)(?:[ou]|h(?![aeiouy]))|(?<=u)u");
    private static final Pattern NASAL = Pattern.compile("m(?=[bmp])");

    static Spelling of(String name) {
        String exact = IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ヶ', 'ケ');
        StringBuilder folded = new StringBuilder();
        for (char one : Normalizer.normalize(exact, Normalizer.Form.NFC).toCharArray()) {
            char plain = one >= 'ァ' && one <= 'ヶ' ? (char) (one - 'ァ' + 'ぁ') : one;
            int at = VARIANTS.indexOf(plain);
            folded.append(at < 0 ? plain : VARIANTS.charAt(at | 1));
        }
        String loose = PUNCTUATION.matcher(folded).replaceAll("");
        loose = PARTICLE.matcher(loose).replaceAll("");
        loose = LONG_VOWEL.matcher(loose).replaceAll("");
        return new Spelling(exact, NASAL.matcher(loose).replaceAll("n").replace("cch", "tch"));
    }

    boolean isExactly(Spelling other) {
        return exact.equals(other.exact);
    }

    boolean isLike(Spelling other) {
        return loose.equals(other.loose);
    }

    boolean contains(Spelling part) {
        return !part.loose.isEmpty() && (exact.contains(part.exact) || loose.contains(part.loose));
    }

    boolean startsWith(Spelling part) {
        return exact.startsWith(part.exact) || loose.startsWith(part.loose);
    }
}
