using System.Globalization;
using PureHDF;

namespace Precession.Analysis.Tests;

/// <summary>A file means what its writer meant. The files in tests/faults imitate the writers' layouts.</summary>
public sealed class WriterTests : PopulationFiles
{
    private static readonly Target Precessing = new("0", 30, 12, new(0.7, 0.2, 0.1), new(-0.3, 0.4, -0.2), new(1.2, 0.7, 0.3))
    {
        Sky = new(1.2, -0.4),
        Distance = 500,
        Time = 1126259462.413,
    };

    [Theory]
    [InlineData("pesummary-frequency/posterior_samples.h5", 11, "PESummary's samples. Its reference_frequency is 11")]
    [InlineData("pesummary-json/posterior_samples.json", 20, "PESummary's samples")]
    [InlineData("lvk-injections/injections.h5", 10, "the collaborations' format of O4")]
    [InlineData("converted-injections/injections.hdf", 15, "PyCBC's copy of LIGO_LW injections")]
    [InlineData("converted-injections/injections.xml", 15, "read as LIGO_LW injections")]
    [InlineData("final-frequency/injections.xml", 10, "set population.columns to {f_final: f_ref}")]
    public void One_binary_is_the_same_from_every_writer(string file, double frequency, string notice)
    {
        var target = Read(Fault(file))[0];

        AssertClose(Precessing with { ReferenceFrequency = frequency }, target);
        AssertNotice(notice);
        Assert.Null(target.Waveform);
        Assert.Single(Notices, each => each.Contains(": read as ", StringComparison.Ordinal));
        Assert.DoesNotContain(Notices, each => each.Contains("not used", StringComparison.Ordinal));
    }

    [Fact]
    public void The_other_meaning_of_f_final_can_be_chosen()
    {
        Assert.Equal(20, Read(Renamed(Fault("final-frequency/injections.xml"), "f_final", "f_ref"))[0].ReferenceFrequency);
        Assert.DoesNotContain(Notices, notice => notice.Contains("as in PyCBC", StringComparison.Ordinal));
    }

    [Fact]
    public void Masses_that_PyCBC_relabelled_are_the_sources()
    {
        var target = Read(Fault("source-masses/posterior.hdf"))[0];
        Assert.Equal((76.9, 44.9), (Math.Round(target.Mass1, 1), Math.Round(target.Mass2, 1)));
    }

    [Theory]
    [InlineData("srcmass1", true)]
    [InlineData("primary_mass(srcmass1, srcmass2)", true)]
    [InlineData("mass1/(1+redshift(distance))", true)]
    [InlineData("primary_mass(mass1, mass2) / (1 + redshift)", true)]
    [InlineData("srcmass1*(1+redshift)", false)]
    [InlineData("primary_mass(mass1, mass2)", false)]
    public void The_frame_of_a_mass_follows_from_its_expression(string expression, bool isInSourceFrame) =>
        Assert.Equal(isInSourceFrame ? ["mass1"] : [], PyCbcLabels.InSourceFrame([expression, "mass1"]));

    [Fact]
    public void GWTC_1_gives_masses_and_tilts_and_says_what_it_lacks()
    {
        var target = Read(Fault("gwtc1/GW150914_GWTC-1.hdf5"))[0];

        Assert.Equal((38, 33, 440, 20), (target.Mass1, target.Mass2, target.Distance, target.ReferenceFrequency));
        Assert.Equal(0.3 * 0.1, target.Spin1.Z, 1e-12);
        Assert.Equal(0.4, target.Spin2.Length, 1e-12);
        AssertNotice("those of Overall_posterior");
        AssertNotice("It has no azimuths");
    }

    [Theory]
    [InlineData("1.2", 1.7)]
    [InlineData("2.2", 2.3)]
    public void Bilbys_delta_phase_gives_the_phase_and_so_turns_the_spins(string thetaJn, double phase)
    {
        string json = File.ReadAllText(Fault("delta-phase/injections.json").File!.Path)
            .Replace("\"theta_jn\": [1.2]", $"\"theta_jn\": [{thetaJn}]");
        var target = Read(Saved(json))[0];

        Assert.Equal(phase, target.Orientation.CoaPhase, 1e-12);
        AssertClose(Read(Saved(json.Replace("\"delta_phase\": [2.0]", $"\"phase\": [{(Cell)phase}]")))[0], target);
        Assert.Contains("phase is 1, but", Refusal(Saved(json.Replace("\"psi\"", "\"phase\": [1], \"psi\""))));
    }

    [Fact]
    public void Cogwheels_spins_are_turned_back_by_the_phase_and_its_time_is_no_GPS_time()
    {
        var target = Read(Saved("m1 m2 s1x_n s1y_n s1z s2x_n s2y_n s2z iota phi_ref psi d_luminosity t_geocenter lnl weights"
            + "|30 6 0.8 0 0.1 0 0.5 0 1.2 1.5707963268 0.3 400 0.01 50 0.2"))[0];

        // With the phase at π/2 the observer lies along x, and cogwheel's y points that way.
        AssertClose(new("0", 30, 6, new(0, -0.8, 0.1), new(0.5, 0, 0), new(1.2, Math.PI / 2, 0.3)) { Distance = 400 }, target);
        AssertNotice("the rows have weights");
        AssertNotice("Its times count from the event's");
        AssertNotice("has no f_ref");
    }

    [Theory]
    [InlineData("chirpmass q a_spin1 a_spin2 costheta_jn polarisation logdistance time_maxl phase_maxl logl logprior"
        + " H1_optimal_snr|14.650780 0.33333333 -0.5 0.2 0.5403023 0.3 6.2146081 1e9 0.7 50 -3 9", "LALInference")]
    [InlineData("mc q a1 a2 a1z a2z theta_jn psi dist time phi_orb deltalogl mf_evol"
        + "|14.650780 0.33333333 0.5 0.2 -0.5 0.2 1 0.3 500 1e9 0.7 50 38", "LALInference")]
    [InlineData("# m1 m2 a1x a1y a1z a2x a2y a2z mc eta indx Npts tref phiorb incl psi dist p ps lnL mtotal q"
        + "|30 10 0 0 -0.5 0 0 0.2 14.65 0.1875 1 9 1e9 0.7 1 0.3 500 1 1 50 40 0.3333", "RIFT")]
    [InlineData("mass_1 mass_2 chi_1 chi_2 theta_jn psi phase luminosity_distance geocent_time H1_time minimum_frequency"
        + " recalib_H1_phase_0|30 10 -0.5 0.2 1 0.3 0.7 500 1e9 1e9 20 0.1", "Bilby")]
    public void Tables_of_samples_are_read_whole(string text, string writer)
    {
        var expected = new Target("0", 30, 10, new(0, 0, -0.5), new(0, 0, 0.2), new(1, 0.7, 0.3)) { Distance = 500, Time = 1e9 };
        AssertClose(expected, Read(Saved(text))[0], 1e-4);
        Assert.Contains(writer, Notices[0]);
        Assert.DoesNotContain(Notices, notice => notice.Contains("not used", StringComparison.Ordinal));

        string retyped = text.Split('|')[0].ToUpperInvariant().Replace('_', '-') + "|" + text.Split('|')[1];
        AssertClose(expected, Read(Saved(retyped))[0], 1e-4);
    }

    [Fact]
    public void Bilbys_result_has_its_reference_frequency_in_its_metadata() => Assert.Equal(35, Read(Saved("""
        {"posterior": {"__dataframe__": true, "content": {"mass_1": [30], "mass_2": [10], "minimum_frequency": [20]}},
         "meta_data": {"likelihood": {"waveform_arguments": {"reference_frequency": 35.0, "minimum_frequency": 20}}}}
        """))[0].ReferenceFrequency);

    [Fact]
    public void Bilbys_magnitude_beside_chi_1_is_a_tilted_spin() =>
        Assert.Equal(0, (Read(Saved("mass_1 mass_2 chi_1 a_1|12 4 0.3 0.5"))[0].Spin1 - new Vec3(0.4, 0, 0.3)).Length, 1e-12);

    [Fact]
    public void Older_files_of_PESummary_have_a_matrix_and_the_label_after_each_heading()
    {
        double[,] rows = { { 30, 10 }, { 31, 9 } };
        var samples = new H5Group { ["parameter_names"] = new[] { "mass_1", "mass_2" }, ["samples"] = rows };
        var targets = Read(Written(new()
        {
            ["posterior_samples"] = new H5Group { ["one"] = samples },
            ["meta_data"] = new H5Group { ["one"] = new H5Group { ["meta_data"] = new H5Group { ["f_ref"] = new[] { 11.0 } } } },
            ["version"] = new H5Group { ["pesummary"] = new[] { "0.3" } },
        }));

        Assert.Equal([(30, 10, 11), (31, 9, 11)], targets.Select(each => (each.Mass1, each.Mass2, each.ReferenceFrequency)));
    }

    [Fact]
    public void LALInference_keeps_fixed_parameters_on_its_table()
    {
        var table = new H5Dataset(new[] { new LalInferenceRow { chirpmass = 14.650780, q = 1.0 / 3 } })
        {
            Attributes = { ["f_ref"] = 100.0, ["flow"] = 20.0, ["polarisation"] = 0.3, ["FIELD_0_NAME"] = "chirpmass" },
        };
        var run = new H5Group { ["posterior_samples"] = table };
        var target = Read(Written(new() { ["lalinference"] = new H5Group { ["lalinference_nest"] = run } }))[0];

        AssertClose(new("0", 30, 10, default, default, new(0, 0, 0.3)) { ReferenceFrequency = 100 }, target, 1e-5);
        Assert.DoesNotContain(Notices, notice => notice.Contains("not used", StringComparison.Ordinal));
    }

    [Fact]
    public void Static_values_come_from_the_chosen_group_before_the_root()
    {
        H5Group Masses() => new() { ["mass1"] = new[] { 30.0 }, ["mass2"] = new[] { 10.0 } };
        H5Group samples = Masses(), own = Masses(), injections = Masses();
        own.Attributes = new() { ["f_ref"] = 50.0 };
        injections.Attributes = new() { ["injtype"] = "cbc", ["static_args"] = new[] { "f_lower" }, ["f_lower"] = 18.0 };
        var file = new H5File { ["samples"] = samples, ["own"] = own, ["injections"] = injections };
        file.Attributes = new() { ["static_params"] = new[] { "f_ref" }, ["f_ref"] = 20.0 };
        var population = Written(file);

        string[] groups = ["samples", "own", "injections"];
        Assert.Equal([20, 50, 18], groups.Select(group => Read(population with { Group = group })[0].ReferenceFrequency));
    }

    [Fact]
    public void PyCBCs_own_variables_give_the_redshift_the_distance_the_time_and_the_polarization()
    {
        var file = new H5File { Attributes = { ["static_params"] = new[] { "trigger_time" }, ["trigger_time"] = 1e9 } };
        (string, double)[] columns =
        [
            ("srcmass1", 30), ("srcmass2", 10), ("comoving_volume", 1.640421e11), ("delta_tc", 0.25), ("polarization", 0.3),
            ("long_asc_nodes", 0.2),
        ];
        Array.ForEach(columns, column => file[column.Item1] = new[] { column.Item2 });
        var target = Read(Written(file))[0];

        // Astropy's Planck15 has this volume and this distance at redshift 1.
        Assert.Equal(60, target.Mass1, 0.01);
        Assert.Equal(6791.81, target.Distance!.Value, 1.0);
        Assert.Equal((1e9 + 0.25, 0.5), (target.Time, target.Orientation.Polarization));
        AssertNotice("in the cosmology Planck15");
    }

    [Fact]
    public void In_the_format_of_O4_NaN_is_not_set_and_phi1_is_no_azimuth()
    {
        Population With(string column, double value) => Written(new()
        {
            ["cbc_waveform_params"] = new H5Group
            {
                ["mass1_det"] = new[] { 30.0 },
                ["mass2_det"] = new[] { 10.0 },
                [column] = new[] { value },
            },
        });

        Assert.Equal(default, Read(With("spin1z", double.NaN))[0].Spin1);
        Assert.Single(Read(With("lambda1", double.NaN)));
        Assert.Contains("general relativity", Refusal(With("phi1", 0.1)));
    }

    [Theory]
    [InlineData("numrel_data", "\"lambda1=600, lambda2:REAL8=600\"", "lambda1 is 600, .* no tides", "lambda1 lambda2")]
    [InlineData("numrel_data", "\"dchi3=0.1\"", "general relativity", "numrel_data")]
    [InlineData("alpha5", "600", "alpha5, taken for lambda1, is 600", "alpha5")]
    [InlineData("alpha4", "0.1", "circular orbits", "eccentricity")]
    public void Physics_in_a_spare_column_of_a_later_row_is_refused_and_the_cure_works(
        string column, string cell, string cause, string cure)
    {
        var population = Saved(Xml(column, cell, program: null));
        Assert.Matches("row 1 .*" + cause, Refusal(population));
        Assert.Equal(2, Read(population with { Ignore = cure.Split(' ') }).Count);
    }

    [Fact]
    public void Spare_columns_are_harmless_from_programs_that_keep_no_physics_there_and_unknown_keys_are_named()
    {
        Assert.Equal(2, Read(Saved(Xml("alpha5", "12.5", program: "pycbc_optimal_snr"))).Count);
        Assert.Equal(2, Read(Saved(Xml("numrel_data", "\"newKnob:INT4=3\"", program: "inspinj"))).Count);
        AssertNotice("not used: newKnob.");
    }

    [Theory]
    [InlineData("m1 m2 d_luminosity l1|1.4 1.4 40 300")]
    [InlineData("mass_1 mass_2 luminosity_distance eos_spectral_pca_gamma_0|1.4 1.4 40 0.5")]
    [InlineData("chirpmass q logp1|1.2 1 34")]
    [InlineData("m1 m2 phiorb lam_tilde|1.4 1.4 0 300")]
    public void Each_writers_tides_are_refused(string text) => Assert.Contains("no tides", Refusal(Saved(text)));

    [Fact]
    public void The_reported_hidden_tides_are_refused() =>
        Assert.Contains("lambda1 is 600", Refusal(Fault("hidden-tides/injections.xml")));

    [Fact]
    public void Every_unknown_column_is_named()
    {
        string[] names = [.. Enumerable.Range(0, 60).Select(i => "extra" + i.ToString(CultureInfo.InvariantCulture))];
        Read(Saved($"mass1 mass2 {string.Join(' ', names)}|12 4 {string.Join(' ', names.Select(_ => 1))}"));
        AssertNotice($"not used: {string.Join(", ", names)}.");
    }

    [Theory]
    [InlineData("heavy,light,s|12,4,0.5")]
    [InlineData("""{"rows": {"heavy": [12], "light": [4], "s": [0.5]}}""")]
    public void Renaming_makes_any_table_a_population(string text)
    {
        var population = Saved(text) with
        {
            Columns = new Dictionary<string, string> { ["heavy"] = "mass1", ["light"] = "mass2", ["spin1z"] = "s" },
        };
        Assert.Equal([new("0", 12, 4, new(0, 0, 0.5), default, default)], Read(population));
        AssertNotice("heavy as mass1, light as mass2, s as spin1z");
    }

    [Fact]
    public void Renaming_can_exchange_columns_and_overrules_the_writer()
    {
        var exchanged = new Dictionary<string, string> { ["mass1"] = "mass2", ["mass2"] = "mass1" };
        Assert.Equal(4, Read(Saved("mass1 mass2|12 4") with { Columns = exchanged })[0].Mass1);
        Assert.Equal(5, Read(Renamed(Saved("m1 m2 t_geocenter|12 4 5"), "t_geocenter", "tc"))[0].Time);
    }

    [Theory]
    [InlineData("absent", "spin1z", "has no column absent. .* Its columns are mass1, mass2, s")]
    [InlineData("s", "mass2", "two columns named mass2")]
    public void A_renaming_that_cannot_be_done_is_refused(string from, string to, string cause) =>
        Assert.Matches(cause, Refusal(Renamed(Saved("mass1 mass2 s|12 4 0.5"), from, to)));

    [Fact]
    public void A_Feather_file_is_refused_with_the_line_that_converts_it() =>
        Assert.Contains("read_feather", Refusal(Saved("ARROW1\0\0")));

    [Fact]
    public void Every_writers_table_can_be_applied() =>
        Assert.All(Writer.Known, writer =>
        {
            using var rows = RowSource.Open(Saved("mass1 mass2|12 4").File!.Path, new(["mass1"], _ => { }));
            var translation = new Translation(rows, () => throw new InvalidOperationException());
            writer.Rules.ToList().ForEach(translation.Apply);
            Assert.Equal(["mass1", "mass2"], translation.Columns.Take(2).Select(column => column.Meaning));
        });

    private static Population Fault(string file) => From(Repository.PathOf("tests/faults/" + file));

    private static Population Renamed(Population population, string from, string to) =>
        population with { Columns = new Dictionary<string, string> { [from] = to } };

    /// <summary>Two injections, of which only the second has something in a column.</summary>
    private static string Xml(string column, string cell, string? program) => $"""
        <LIGO_LW>
        {(program is null ? "" : $"""<Table Name="process:table"><Column Name="program"/><Stream>"{program}"</Stream></Table>""")}
        <Table Name="sim_inspiral:table"><Column Name="mass1"/><Column Name="mass2"/><Column Name="{column}"/>
        <Stream Delimiter=",">1.4,1.4,,1.4,1.4,{cell}</Stream></Table></LIGO_LW>
        """;

    private Population Written(H5File file)
    {
        string path = Folder.PathOf(Path.GetRandomFileName());
        file.Write(path);
        return From(path);
    }

    // The fields have the names of the columns.
    private struct LalInferenceRow
    {
        public double chirpmass, q;
    }
}
