// AISC Design Example II.A-26 from C#, through P/Invoke and the shared library. In this folder:
//
//   export LD_LIBRARY_PATH=<where weldic is installed>/lib
//   dotnet run
//
// Or with Mono: mcs -out:bracket.exe Bracket.cs && mono bracket.exe
using System;
using System.Runtime.InteropServices;

// These mirror weldic.h, field for field. A C# struct is laid out in order by default.
public struct Vector { public double X, Y, Z; }

public struct Line { public double X1, Y1, X2, Y2, Leg; }

public struct Group
{
    public IntPtr Lines, Arcs;
    public int LineCount, ArcCount;
    public double Fexx;
    public int Units;
}

public struct Load
{
    public Vector Force, Moment, Point;
    public int Origin;
}

public struct Solution
{
    // Not a string: the marshaller would free text that belongs to the library.
    public IntPtr Message;
    public int Status, Iterations;
    public double LoadFactor, Capacity, Residual;
    public Vector Translation, Rotation;
}

public struct Design
{
    public int Size, Threads;
    [MarshalAs(UnmanagedType.LPStr)] public string Code;
    public int Method, Directional, EndLoaded, Reserved;
    public double Tolerance, PartialFactor;
    public IntPtr Welds;
    public int WeldCount, DeductEnds;
}

public struct Limits
{
    public int Count;
    [MarshalAs(UnmanagedType.ByValArray, SizeConst = 32)] public short[] Items;
}

public struct Verdict
{
    public IntPtr Message;
    public int Status, Passed;
    public double Utilization, Available;
    public int Governing;
    public Limits NotChecked;
}

public struct Obstacle
{
    public int Kind, Limit;
    public IntPtr Clause;
    public double Demand, Available;
}

public struct Sizing
{
    public IntPtr Message;
    public int Status, Found;
    public double RequiredLeg, Leg;
    public int Governing, Combination;
    public Obstacle Obstacle;
    public Limits NotChecked;
    public double RequiredWebLeg, WebLeg, RequiredThroat, Throat;
}

public static class Bracket
{
    const int KipIn = 1;

    [DllImport("weldic", CallingConvention = CallingConvention.Cdecl)]
    static extern int weldic_solve(ref Group group, ref Load load, IntPtr options,
        out Solution solution, IntPtr gradient);

    [DllImport("weldic", CallingConvention = CallingConvention.Cdecl)]
    static extern int weldic_check_batch(ref Group groups, long groupCount, Load[] loads,
        long loadCount, IntPtr parts, long partsCount, ref Design design, [Out] Verdict[] verdicts,
        IntPtr gradients, long rows);

    [DllImport("weldic", CallingConvention = CallingConvention.Cdecl)]
    static extern int weldic_size(ref Group group, Load[] loads, int loadCount, IntPtr parts,
        int partCount, ref Design design, out Sizing sizing);

    [DllImport("weldic", CallingConvention = CallingConvention.Cdecl)]
    static extern IntPtr weldic_limit_name(int limit);

    static void Require(int status, IntPtr message)
    {
        if (status != 0) throw new InvalidOperationException(Marshal.PtrToStringAnsi(message));
    }

    static void Print(FormattableString line) =>
        Console.WriteLine(FormattableString.Invariant(line));

    // One group under any number of load combinations, of which the first is printed.
    static void Report(Group group, Load[] loads)
    {
        var design = new Design { Size = Marshal.SizeOf<Design>(), Code = "aisc360-22-lrfd" };
        var none = IntPtr.Zero;
        var verdicts = new Verdict[loads.Length];

        weldic_solve(ref group, ref loads[0], none, out Solution solution, none);
        Require(solution.Status, solution.Message);
        weldic_check_batch(ref group, 1, loads, loads.Length, none, 0, ref design, verdicts, none,
            verdicts.Length);
        foreach (Verdict each in verdicts) Require(each.Status, each.Message);
        weldic_size(ref group, loads, loads.Length, none, 0, ref design, out Sizing sizing);
        Require(sizing.Status, sizing.Message);

        Verdict verdict = verdicts[0];
        string outcome = verdict.Passed == 1 ? "passes" : "fails";
        Print($"Example II.A-26: Rn = {solution.Capacity:F1} kips");
        Print($"It {outcome}: utilization {verdict.Utilization:F3}");
        Print($"The least leg is {sizing.Leg:F4} in");
        for (int i = 0; i < verdict.NotChecked.Count; ++i)
        {
            IntPtr name = weldic_limit_name(verdict.NotChecked.Items[i]);
            Print($"Not checked: {Marshal.PtrToStringAnsi(name)}");
        }
    }

    public static void Main()
    {
        var lines = new[]
        {
            new Line { X1 = 0, Y1 = 0, X2 = 0, Y2 = 10, Leg = 0.375 },
            new Line { X1 = 0, Y1 = 0, X2 = 5, Y2 = 0, Leg = 0.375 },
            new Line { X1 = 0, Y1 = 10, X2 = 5, Y2 = 10, Leg = 0.375 },
        };
        var load = new Load { Force = new Vector { Y = -60 }, Point = new Vector { X = 8.75 } };

        // The group points to the lines, so they must not move.
        var pinned = GCHandle.Alloc(lines, GCHandleType.Pinned);
        try
        {
            var group = new Group
            {
                Lines = pinned.AddrOfPinnedObject(), LineCount = lines.Length,
                Fexx = 70, Units = KipIn,
            };
            Report(group, new[] { load });
        }
        finally
        {
            pinned.Free();
        }
    }
}
