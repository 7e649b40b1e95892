"""The venue's log."""


def test_a_venue_inside_another_program_logs_to_standard_error_and_a_clients_text_forges_no_line(capfd, start_venue):
    client = start_venue().client("B")
    client.ask("j", "45=1|372=8|380=0|58=first\nsecond")
    printed = capfd.readouterr()
    assert printed.out == ""
    assert r"first\nsecond" in printed.err and "\nsecond" not in printed.err
