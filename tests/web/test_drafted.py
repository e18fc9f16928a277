from checks.kinds import get_kind

SIGN = get_kind("sign").inputs.to_form(get_kind("sign").example)


def test_a_sign_opens_as_a_frame_with_the_same_result(client, db):
    sign = client.get("/checks/sign/").context["form"]
    frame = client.post("/checks/sign/as-frame/", SIGN, follow=True).context["form"]
    assert frame.kind.name == "frame"
    assert frame.result.limit_states == sign.result.limit_states


def test_sizing_anew_clears_the_sections(client, db):
    address = client.post("/checks/sign/resize/", SIGN).url
    assert "width=8" in address
    assert "RT" not in address
