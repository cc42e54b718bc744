package jvmdates.capture;

import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.TreeMap;

/** The zone that each value of the {@code -u-tz} keyword selects. */
final class ShortZoneIdSection implements Section {
  /** CLDR's short zone IDs. A JVM can be asked about one, but not for the list. */
  private static final List<String> CANDIDATES =
      Locales.words(
          "adalv aedxb afkbl aganu aiaxa altia amevn ancur aolad aqams aqcas aqdav aqddu"
              + " aqmaw aqmcm aqplm aqrot aqsyw aqtrl aqvos arbue arcor arctc arirj arjuj arluq"
              + " armdz arrgl arsla artuc aruaq arush asppg atvie auadl aubhq aubne audrw aueuc"
              + " auhba aukns auldc auldh aumel aumqi auper ausyd awaua azbak basjj bbbgi bddac"
              + " bebru bfoua bgsof bhbah bibjm bjptn bmbda bnbwn bolpb bqkra braux brbel brbvb"
              + " brcgb brcgr brern brfen brfor brmao brmcz brpvh brrbr brrec brsao brssa brstm"
              + " bsnas btthi bwgbe bymsq bzbze cacfq caedm caffs cafne caglb cagoo cahal caiql"
              + " camon camtr canpg capnt careb careg casjf cathu cator cavan cawnp caybx caycb"
              + " cayda caydq cayek cayev cayxy cayyn cayzf cayzs cccck cdfbm cdfih cfbgf cgbzv"
              + " chzrh ciabj ckrar clcxq clipc clpuq clscl cmdla cnckg cnhrb cnkhg cnsha cnurc"
              + " cobog crsjo cst6cdt cuhav cvrai cxxch cyfmg cynic czprg deber debsngn djjib dkcph"
              + " dmdom dosdq dzalg ecgps ecgye eetll egcai eheai erasm esceu eslpa esmad est5edt"
              + " etadd fihel fimhq fjsuv fkpsy fmksa fmpni fmtkk fotho frpar galbv gaza gazastrp"
              + " gblon gdgnd getbs gfcay gggci ghacc gigib gldkshvn glgoh globy glthu gmbjl gmt"
              + " gncky gpbbr gpmsb gpsbh gqssg grath gsgrv gtgua gugum gwoxb gygeo hebron hkhkg"
              + " hntgu hrzag htpap hubud iddjj idjkt idmak idpnk iedub imdgs inccu iodga iqbgw"
              + " irthr isrey itrom jeruslm jesth jmkin joamm jptyo kenbo kgfru khpnh kicxi kipho"
              + " kitrw kmyva knbas kpfnj krsel kwkwi kygec kzaau kzakx kzala kzguw kzksn kzkzo"
              + " kzura lavte lbbey lccas livdz lkcmb lrmlw lsmsu ltvno lulux lvrix lytip macas"
              + " mcmon mdkiv metgd mgtnr mhkwa mhmaj mkskp mlbko mmrgn mncoq mnhvd mnuln momfm"
              + " mpspn mqfdf mrnkc msmni mst7mdt mtmla muplu mvmle mwblz mxchi mxcjs mxcun mxhmo"
              + " mxmam mxmex mxmid mxmty mxmzt mxoji mxpvr mxstis mxtij mykch mykul mzmpm nawdh"
              + " ncnou nenim nfnlk nglos nimga nlams noosl npktm nrinu nuiue nzakl nzcht ommct"
              + " papty pelim pfgmr pfnhv pfppt pgpom pgraw phmnl pkkhi plwaw pmmqc pnpcn prsju"
              + " pst8pdt ptfnc ptlis ptpdl pwror pyasu qadoh rereu robuh rsbeg ruasf rubax ruchita"
              + " rudyr rugdx ruikt rukgd rukhndg rukra rukuf rukvx rumow runoz ruoms ruovb rupkc"
              + " rurtw rusred rutof ruuly ruunera ruuus ruvog ruvvo ruyek ruyks rwkgl saruh sbhir"
              + " scmaw sdkrt sesto sgsin shshn silju sjlyr skbts slfna smsai sndkr somgq srpbm"
              + " ssjub sttms svsal sxphi sydam szqmn tcgdt tdndj tfpfr tglfw thbkk tjdyu tkfko"
              + " tldil tmasb tntun totbu trist ttpos tvfun twtpe tzdar uaiev uaozh uasip uauzh"
              + " ugkla umawk umjon ummdy unk usadk usaeg usanc usboi uschi usden usdet ushnl usind"
              + " usinvev usjnu usknx uslax uslui usmnm usmoc usmtm usnavajo usndcnt usndnsl usnyc"
              + " usoea usome usphx ussit ustel uswlz uswsq usxul usyak utc utce01 utce02 utce03"
              + " utce04 utce05 utce06 utce07 utce08 utce09 utce10 utce11 utce12 utce13 utce14"
              + " utcw01 utcw02 utcw03 utcw04 utcw05 utcw06 utcw07 utcw08 utcw09 utcw10 utcw11"
              + " utcw12 uymvd uzskd uztas vavat vcsvd veccs vgtov vistt vnsgn vuvli wfmau wsapw"
              + " yeade ytmam zajnb zmlun zwhre");

  @Override
  public String name() {
    return "shortZoneIds";
  }

  @Override
  public boolean perLocale() {
    return false;
  }

  @Override
  public Object capture(Locale root) {
    TimeZone original = TimeZone.getDefault();
    TimeZone.setDefault(new SimpleTimeZone(0, "none"));
    Map<String, String> zones = new TreeMap<>();
    for (String candidate : CANDIDATES) {
      String id = Calendar.getInstance(Locales.withKeywords(root, "tz-" + candidate)).getTimeZone().getID();
      if (!id.equals("none")) zones.put(candidate, id);
    }
    TimeZone.setDefault(original);
    return zones;
  }
}
