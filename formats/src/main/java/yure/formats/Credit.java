package yure.formats;

import java.util.Collection;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import yure.kernels.Internal;

/** A publisher of data, with the credit that it asks for and a summary of its terms. */
@Internal
public enum Credit {
    JSHIS(
            "防災科研 J-SHIS",
            "J-SHIS (NIED)",
            "防災科研 J-SHIS / J-SHIS",
            "https://www.j-shis.bosai.go.jp/agreement",
            "Credit J-SHIS, and cite the references of each data set. What you derive may be passed on. "
                    + "Copies may not, even in another format. Ask NIED before you sell anything."),
    JMA(
            "気象庁",
            "JMA",
            "気象庁 / JMA",
            "https://www.jma.go.jp/jma/kishou/info/coment.html",
            "Public Data License 1.0: free to use and to pass on, with credit and a note of any edits."),
    MLIT(
            "国土交通省（国土数値情報・位置参照情報）",
            "MLIT (National Land Numerical Information, address points)",
            "国土交通省 / MLIT",
            "https://nlftp.mlit.go.jp/ksj/other/agreement.html",
            "Addresses and boundaries are free to use with credit; copying boundaries may need a procedure under the Survey Act. "
                    + "The ports (C02) are for non-commercial use, and may not be passed on."),
    ESTAT(
            "総務省統計局 国勢調査（e-Stat）",
            "Population Census, Statistics Bureau (e-Stat)",
            "e-Stat / e-Stat",
            "https://www.e-stat.go.jp/terms-of-use",
            "Free to use, also commercially, with credit and a note of any processing.");

    public final String japanese;
    public final String english;
    private final String brief;
    public final String termsPage;
    public final String terms;

    Credit(String japanese, String english, String brief, String termsPage, String terms) {
        this.japanese = japanese;
        this.english = english;
        this.brief = brief;
        this.termsPage = termsPage;
        this.terms = terms;
    }

    /** In the form that the Japanese government's terms ask for of a processed work. */
    public static String inJapanese(Collection<Credit> credits) {
        return "出典：" + credits.stream().map(one -> one.japanese).collect(Collectors.joining("、")) + "のデータを加工して作成";
    }

    public static String inEnglish(Collection<Credit> credits) {
        return "Processed from data of "
                + credits.stream().map(one -> one.english).collect(Collectors.joining("; "));
    }

    /** The same in short names, for the corner of a map. */
    public static String inBrief(Collection<Credit> credits) {
        IntFunction<Stream<String>> names =
                half -> credits.stream().map(one -> one.brief.split(" / ", -1)[half]);
        return names.apply(0).collect(Collectors.joining("・", "出典：", "を加工して作成 / "))
                + names.apply(1).collect(Collectors.joining(", ", "Processed from ", ""));
    }

    public static String inBoth(Collection<Credit> credits) {
        return inJapanese(credits) + " / " + inEnglish(credits);
    }
}
