package orders;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Set a breakpoint in total() and press F5. Then try the watch: orders.stream().map(Order::drink).toList() */
public class Orders {
    record Order(String drink, int cups) {}

    static final Map<String, Integer> PRICES = Map.of("espresso", 250, "latte", 390, "mocha", 420);

    static int total(List<Order> orders, int discount) {
        int cents = 0;
        for (Order order : orders) {
            int price = PRICES.get(order.drink());
            cents += price * order.cups();
        }
        return cents * (100 - discount) / 100;
    }

    public static void main(String[] args) {
        List<Order> orders = new ArrayList<>();
        orders.add(new Order("latte", 2));
        orders.add(new Order("espresso", 3));
        System.out.printf("To pay: %.2f €%n", total(orders, 10) / 100.0);
    }
}
