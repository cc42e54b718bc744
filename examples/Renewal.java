import java.text.SimpleDateFormat;
import java.util.*;

public class Renewal {
  public static void main(String[] args) {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    Calendar due = new GregorianCalendar(2024, Calendar.JANUARY, 31);
    SimpleDateFormat format = new SimpleDateFormat("EEE d MMM yyyy z", Locale.US);
    for (int i = 0; i < 3; i++) {
      due.add(Calendar.MONTH, 1);
      System.out.println(format.format(due.getTime()));
    }
  }
}
