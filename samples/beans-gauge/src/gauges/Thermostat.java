package gauges;

/** Keeps a roaster at one temperature. */
public class Thermostat {

    private double target;

    public Thermostat(double target) {
        this.target = target;
    }

    public double getTarget() {
        return target;
    }

    public void setTarget(double target) {
        this.target = target;
    }
}
