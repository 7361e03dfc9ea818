package team.web;

import static dev.jyew.Jyew.html;

import dev.jyew.Jyew;
import team.words.*;

public class Main {
    public static void main(String[] arguments) {
        Jyew.mount(html("<ul><li>{Generated.TEXT}</li><li>{Added.TEXT}</li><Drink/></ul>"));
    }
}
